package dev.underway.options.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.shared.yaml.Document;
import dev.underway.shared.yaml.Setting;
import dev.underway.shared.yaml.Unreadable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
    private static final List<Setting> SPEED = List.of(new Setting("speed", "9", true, "Speed"));

    private static Document read(String text) throws Unreadable {
        return Document.of(text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void aFileReadsTheSameHoweverItWasSaved(String charset) throws Unreadable {
        String mark = charset.startsWith("UTF") ? "\ufeff" : "";
        byte[] bytes =
                (mark + "speed:\t5\t# fast\r\nname: Café \t\r\n\t\r\nsure:\u00a0no").getBytes(Charset.forName(charset));

        assertThat(Document.of(bytes).texts()).isEqualTo(Map.of("speed", "5", "name", "Café", "sure", "no"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            `# 🐟|speed: "5" # 🐟|b: 1`  = `# 🐟|speed: 9 # 🐟|b: 1`
            `speed:|b: 1`               = `speed: 9|b: 1`
            `speed: # none|b: 1`        = `speed: 9 # none|b: 1`
            `speed:|- 1|- 2|# b|b: 1`   = `speed: 9|# b|b: 1`
            `speed: >|  5|b: 1`         = `speed: 9|b: 1`
            `speed: &s 5|b: *s`         = `speed: &s 9|b: *s`
            `b: &s 5|speed: *s`         = `b: &s 5|speed: 9`
            `b: 1`                      = `b: 1||# Speed|speed: 9|`
            `---|  b: 1|...|`           = `---|  b: 1||  # Speed|  speed: 9|...|`
            `{"b": 1}`                  = `{speed: 9, "b": 1}`
            `{"speed": 5, "b": 1}`      = `{"speed": 9, "b": 1}`
            `# only words|`             = `# only words||# Speed|speed: 9|`
            """)
    void aChangeTouchesOnlyItsOwnValue(String before, String after) throws Unreadable {
        assertThat(read(before.replace('|', '\n')).with(SPEED).text()).isEqualTo(after.replace('|', '\n'));
    }

    @Property(seed = "5", tries = 300)
    void anyTextComesBackAsItWasAndAddsNoKey(@ForAll @StringLength(max = 30) String text) throws Unreadable {
        Document written = read("a: 1\n").with(List.of(new Setting("name", text + "\nb: 2", false, text)));

        assertThat(read(written.text()).texts()).isEqualTo(Map.of("a", "1", "name", text + "\nb: 2"));
    }

    @Property(seed = "7", tries = 2000)
    void aMangledFileIsEitherRefusedOrChangedCorrectly(
            @ForAll @Size(max = 12) List<@IntRange(max = 27) Integer> picks) {
        List<String> pieces = List.of(
                "speed",
                "speed: ",
                "b: 1\n",
                ":",
                " ",
                "\n",
                "\t",
                "- ",
                "? ",
                "[",
                "]",
                "{",
                "}",
                ",",
                "\"",
                "'",
                "&a ",
                "*a",
                "!t ",
                "|",
                "#",
                "---\n",
                "...\n",
                "%YAML 1.2\n",
                "\\UFFFFFFFF",
                "🐟",
                "5",
                "\u0085");
        String text = picks.stream().map(pieces::get).collect(Collectors.joining());
        try {
            Document before = read(text);
            Document after = before.with(SPEED);
            assertThat(after.texts()).containsEntry("speed", "9");
            assertThat(after.entries().keySet()).containsAll(before.entries().keySet());
        } catch (Unreadable refused) {
            assertThat(refused.in("f")).matches("(?s)f(:[0-9]+)?: .+");
        }
    }

    @Test
    void aStrayByteInUtf8IsNamedRatherThanGarblingTheRest() {
        byte[] bytes = "name: Café\n# x".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xe9;

        assertThatThrownBy(() -> Document.of(bytes))
                .isInstanceOfSatisfying(
                        Unreadable.class, wrong -> assertThat(wrong.in("f")).startsWith("f:2: "));
    }

    @Test
    void aTagBuildsNothingAndAnAliasIsNotExpanded() throws Unreadable {
        assertThat(read("a: !!java.io.File x\nb: &b [1, 1]\nc: [*b, *b]").texts())
                .isEqualTo(Map.of("a", "x"));
    }

    @Test
    void whatCannotBeReadIsRefusedWithItsLine() {
        Map.of(
                        "a: 1\na: 2",
                        "f:2: a is on line 1 already",
                        "a: 1\nb: \"open\nc: 3",
                        "f:2: This is not YAML",
                        "a: 1\n\tb: 2",
                        "f:2: This is not YAML",
                        "a: 1\nb: \u0007",
                        "f:2: There is a control character",
                        "speed=5",
                        "f:1: These are not the file's options",
                        "a: 1\n---\na: 2",
                        "f:3: These are not",
                        "a: " + "[".repeat(100_000),
                        "more than 16 levels",
                        "a: &a 1\nb: [" + "*a,".repeat(101) + "]",
                        "more than 100 aliases",
                        "#".repeat(300_000),
                        "larger than 256 KiB")
                .forEach((text, why) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOfSatisfying(
                                Unreadable.class,
                                wrong -> assertThat(wrong.in("f")).contains(why)));
    }
}
