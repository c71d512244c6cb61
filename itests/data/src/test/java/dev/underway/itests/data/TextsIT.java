package dev.underway.itests.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.text.TextsChanged;
import dev.underway.fixtures.Rig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextsIT extends InReef {
    private String in(String language, String key, Object... arguments) {
        return texts.get(Locale.forLanguageTag(language), key, arguments);
    }

    @Test
    void aTextFallsBackFromRegionToLanguageToEnglishAndThenShowsItsKey() {
        install(mod("reef")
                .file("lang/en.yaml", "a:\n  b: {c: English}\nd: d\ne: e")
                .file("lang/pt.yml", "d: pt\ne: pt")
                .file("lang/pt_br.yaml", "e: br"));
        assertThat(Stream.of("reef:a.b.c", "reef:d", "reef:e", "reef:f").map(key -> in("pt-BR", key)))
                .containsExactly("English", "pt", "br", "<reef:f>");
    }

    @Test
    void aKeyInBracketsIsReplacedAndNeitherACircleNorAnArgumentIsFollowed() {
        install(
                mod("sea").file("lang/en.yaml", "name: the sea"),
                mod("reef")
                        .file(
                                "lang/en.yaml",
                                """
            fish: eel
            line: "An [fish] in [sea:name], [no.such]. Press [E], {0}."
            loop: "and [loop]"
            """
                                        + IntStream.range(0, 40)
                                                .mapToObj(level -> "x%d: \"[x%d][x%<d]\"\n".formatted(level, level + 1))
                                                .collect(joining())
                                        + "x40: ha"));
        assertThat(in("en", "reef:line", "[fish] $1"))
                .isEqualTo("An eel in the sea, <reef:no.such>. Press [E], [fish] $1.");
        assertThat(in("en", "reef:loop")).isEqualTo("and <reef:loop>");
        assertThat(in("en", "reef:x0")).hasSizeLessThan(5_000);
    }

    @Test
    void pluralsAndNumbersFollowTheLanguage() {
        install(mod("reef")
                .file("lang/en.yaml", "ore: {one: \"{0} piece\", other: \"{0} pieces\"}")
                .file(
                        "lang/pl.yaml",
                        "ore: {one: \"{0} ruda\", few: \"{0} rudy\", many: \"{0} rud\", other: \"{0} rudy\"}")
                .file("lang/de.yaml", "deep: Geht's {0} m tief?"));
        assertThat(Stream.of(1, 3, 5, 22).map(count -> in("pl", "reef:ore", count)))
                .containsExactly("1 ruda", "3 rudy", "5 rud", "22 rudy");
        assertThat(List.of(in("en", "reef:ore", 1), in("en", "reef:ore", 1200), in("fr", "reef:ore", 0)))
                .containsExactly("1 piece", "1,200 pieces", "0 pieces");
        assertThat(in("de", "reef:deep", 1234.5)).isEqualTo("Geht's 1.234,5 m tief?");
    }

    @Test
    void anotherModTranslatesAndTheLanguageChangesDuringPlay() {
        List<String> seen = new ArrayList<>();
        underway.platform().game().on(TextsChanged.class, event -> seen.add(texts.get("reef:eel")));
        install(mod("reef").file("lang/en.yaml", "eel: Eel"), mod("a-german").file("lang/de.yaml", "reef:eel: Aal"));
        texts.language(Locale.GERMAN);
        remove("a-german");
        assertThat(seen).containsExactly("Eel", "Aal", "Eel");
    }

    @Test
    void defaultsInCodeAreAddedToThePlayersFileWhoseEditsApplyDuringPlay() throws IOException {
        install(mod("reef").source("""
            @Component public class Main { @Activate public Main(@Reference Mod mod, @Reference dev.underway.api.text.Texts texts) {
                texts.declare(mod, "hud.hello", "Say \\"hello\\""); } }"""));
        assertThat(texts.get("reef:hud.hello")).isEqualTo("Say \"hello\"");
        Path file = folder.resolve("home/config/lang/reef/en.yaml");
        Rig.await(() -> Files.exists(file));
        Files.writeString(file, Files.readString(file).replace("# hud.hello: \"Say", "hud.hello: \"Shout"));
        rig.tickUntil(() -> texts.get("reef:hud.hello").equals("Shout \"hello\""));
        Files.writeString(file, "\nhud: [");
        rig.tickUntil(() -> logged().contains("en.yaml:2"));
        assertThat(texts.get("reef:hud.hello")).isEqualTo("Shout \"hello\"");
        Files.delete(file);
        remove("reef");
        rig.tickUntil(() -> !texts.has(Locale.ENGLISH, "reef:hud.hello"));
    }

    @Test
    void filesAsPeopleSaveThemGiveTheSameTexts() {
        String yaml = "---\n# mine\nno: no\nv: 1.10\nhud:\n  fish:\tM\u00fcr\u00e4ne \ud83d\udc1f\t\n\n";
        for (byte[] form : List.of(
                yaml.getBytes(UTF_8),
                ("\uFEFF" + yaml.replace("\n", "\r\n")).getBytes(UTF_8),
                ("\uFEFF" + yaml).getBytes(StandardCharsets.UTF_16BE),
                yaml.replace("  ", "\u00a0\u00a0").replace(": ", ":\u00a0").getBytes(UTF_8))) {
            install(mod("reef").file("Lang/NO.YAML", form).file("lang/en.yaml", ""));
            assertThat(Stream.of("no", "v", "hud.fish").map(key -> in("no", "reef:" + key)))
                    .containsExactly("no", "1.10", "M\u00fcr\u00e4ne \ud83d\udc1f");
        }
    }

    @Test
    void aFileInAnOldCodePageIsReadWithAWarning() {
        install(mod("reef").file("lang/de.yaml", "a: b\nc: Mur\u00e4ne".getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(in("de", "reef:c")).isEqualTo("Mur\u00e4ne");
        assertThat(logged()).contains("lang/de.yaml:2: This is not UTF-8");
    }

    @Test
    void aBadFileIsRefusedWithItsLineAndBuildsNothing() {
        Map<String, String> cases = Map.of(
                "a: 1\na: 2",
                "en.yaml:2: a is there twice",
                "a: 1\nb: x: y",
                "en.yaml:2: This is not YAML",
                "a: [b] c",
                "double quotes",
                "a: &a {x: 1}\nb: *a",
                "en.yaml:2: b is not text",
                "a: !!java.io.File [/]",
                "a is not text",
                "a: " + "{a: ".repeat(20) + "}".repeat(20),
                "levels deep",
                "a: " + "x".repeat(20_001),
                "longer than 20000",
                "$format: 2",
                "Update the game");
        cases.forEach((yaml, words) -> assertThat(refusal(mod("reef").file("lang/en.yaml", yaml)))
                .contains("reef 1.0.0", "lang/en.yaml", words));
        assertThat(refusal(mod("reef").file("lang/English.yaml", "a: b"))).contains("not a language tag");
    }
}
