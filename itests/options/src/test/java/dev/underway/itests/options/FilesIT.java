package dev.underway.itests.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.Rig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesIT extends Game {
    private static final String TUNING = "record Tuning(int speed, String name) {}";
    private static final String SPEC = "OptionSpec.of(new Tuning(1, \"sub\"))";
    private static final String DECLARE = "options.declare(" + SPEC + ");";

    @Test
    void anEditAppliesDuringPlayByItself() throws IOException {
        install(TUNING, DECLARE);
        menu.set(id, "speed", "5");

        Files.writeString(file(), text().replace("speed: 5", "speed: 42"));

        rig.tickUntil(() -> value("speed").equals("42"));
    }

    @Test
    void aChangeIsSavedByItselfAndIsThereAfterARestart() throws IOException {
        install(TUNING, DECLARE);
        menu.settle();

        menu.set(id, "name", "Nautile");
        Rig.await(() -> read(file()).contains("name: Nautile"));
        menu.set(id, "speed", "9");
        underway.close();
        open();

        assertThat(value("name") + value("speed")).isEqualTo("Nautile9");
    }

    @Test
    void thePlayersCommentsAndUnknownKeysStayThroughAChange() throws IOException {
        String own = "# mine\r\nspeed:   5   # not too fast\r\n\r\nold:\r\n  - kept\r\nname: 'x'\r\n# the end\r\n";
        edit(own);
        install(TUNING, DECLARE);

        menu.set(id, "speed", "77");

        assertThat(text()).isEqualTo(own.replace("5", "77"));
    }

    @Test
    void aTypoIsNamedTheLastGoodValuesStayAndTheFileIsNotReset() throws IOException {
        install(TUNING, DECLARE);
        edit("speed: 5\nname: a\n");

        String broken = "speed: 6\nname b\nmore: 1\n";
        edit(broken);
        awaitLog("config/" + id + ".yaml:2: ");
        underway.close();
        open();
        assertThat(value("speed")).isEqualTo("5");
        menu.set(id, "name", "c");
        assertThat(text()).isEqualTo(broken);
        edit("speed: 6\nname: b\n");

        assertThat(text()).isEqualTo("speed: 6\nname: c\n");
        assertThat(value("speed")).isEqualTo("6");
        assertThat(menu.problems(id)).isEmpty();
    }

    @Test
    void aWrongValueKeepsItsLastGoodOneWhileTheOthersApply() throws IOException {
        install(TUNING, DECLARE);
        edit("speed: 5\nname: a\n");

        edit("name: b\nspeed: fast\nspeeed: 3\n");
        underway.close();
        open();

        assertThat(value("speed") + value("name")).isEqualTo("5b");
        assertThat(menu.problems(id))
                .satisfiesExactly(
                        problem -> assertThat(problem).startsWith("config/" + id + ".yaml:2: speed stays 5."),
                        problem -> assertThat(problem).contains(".yaml:3: ", "Did you mean speed?"));
        assertThat(text()).contains("speed: fast");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 4096})
    void afterAPowerCutTheLastGoodCopyIsUsedAndTheBadOneKept(int zeros) throws IOException {
        install(TUNING, DECLARE);
        edit("# mine\nspeed: 5\nname: a\n");
        underway.close();

        Files.write(file(), new byte[zeros]);
        open();

        assertThat(value("speed")).isEqualTo("5");
        assertThat(text()).isEqualTo("# mine\nspeed: 5\nname: a\n");
        assertThat(file().resolveSibling(id + ".yaml.damaged")).hasBinaryContent(new byte[zeros]);

        Files.write(file(), new byte[zeros]);
        menu.set(id, "speed", "6");
        menu.settle();
        assertThat(text()).isEqualTo("# mine\nspeed: 6\nname: a\n");
        assertThat(file().resolveSibling(id + ".yaml.damaged-2")).doesNotExist();
    }

    @Test
    void aFileThatAnEditorHasJustEmptiedIsLeftToIt() throws IOException {
        install(TUNING, DECLARE);
        menu.set(id, "speed", "5");

        edit("");

        assertThat(value("speed")).isEqualTo("5");
        assertThat(text()).isEmpty();
    }

    @Test
    void aGuessedEncodingIsSaidToBeOne() throws IOException {
        install(TUNING, DECLARE);
        menu.settle();

        Files.writeString(file(), "speed: 1\nname: Café\n", Charset.forName("windows-1252"));
        menu.settle();

        assertThat(value("name")).isEqualTo("Café");
        awaitLog(id + ".yaml:2: This is not UTF-8");
    }

    @Test
    void deletingTheFileBringsTheDefaults() throws IOException {
        install(TUNING, DECLARE);
        menu.set(id, "speed", "5");
        menu.settle();

        Files.delete(file());
        menu.settle();

        assertThat(value("speed")).isEqualTo("1");
    }

    @Test
    void aWriteThatFailsIsReportedHarmsNothingAndIsMadeUp() throws IOException {
        install(TUNING, DECLARE);
        String before = text();
        Path obstacle = Files.createDirectories(file().resolveSibling("." + id + ".yaml.tmp/in-the-way"));

        menu.set(id, "speed", "5");
        assertThat(text()).isEqualTo(before);
        assertThat(menu.problems(id)).singleElement().asString().contains("cannot be written");
        Files.move(obstacle.getParent(), home.resolve("obstacle"));

        assertThat(text()).contains("speed: 5\n");
    }

    @Test
    void savingAndLoadingCanBeLeftToTheMod() throws IOException {
        edit("speed: 5\n");
        install(TUNING, "var config = options.declare(" + SPEC + ".saveOnChange(false).loadAtStart(false));" + """
                mod.on(String.class, word -> { if (word.equals("save")) config.save(); else config.load(); });
                mod.on(Integer.class, speed -> config.set("speed", speed));""");
        assertThat(value("speed")).isEqualTo("1");

        rig.platform().game().publish("load");
        assertThat(value("speed")).isEqualTo("5");
        rig.platform().game().publish(8);
        assertThat(text()).isEqualTo("speed: 5\n");
        rig.platform().game().publish("save");

        assertThat(text()).startsWith("speed: 8\n");
    }

    @Test
    void aFileOfTheFirstFormatOpensAndOneOfALaterFormatIsLeftAlone() throws IOException {
        String first = Files.readString(Path.of("src/test/resources/format-1.yaml"));
        edit(first);
        install(TUNING, DECLARE);
        assertThat(value("speed") + value("name")).isEqualTo("40Café \"no\"");

        edit("_format: 2\nspeed: 3\n");
        menu.set(id, "name", "x");

        assertThat(value("speed")).isEqualTo("40");
        assertThat(text()).isEqualTo("_format: 2\nspeed: 3\n");
        assertThat(menu.problems(id)).singleElement().asString().contains("reads format 1 only");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
