package dev.underway.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void controlCharactersCannotReachTheTerminal() {
        assertThat(Text.printable("a\033[2Jb\r\nc\td")).isEqualTo("a\\u001b[2Jb\nc\td");
    }

    @Test
    void aTableLinesUpAndKeepsToOneLineForEachRow() {
        assertThat(Text.table(List.of(List.of("a", "one\ntwo"), List.of("long", ""))))
                .isEqualTo("a     one\nlong");
    }

    @Test
    void anOutlineIndentsWhatIsNested() {
        assertThat(Text.outline(
                        Json.object("tick", 3, "fleet", List.of(Json.object("id", 1, "arms", List.of("drill"))))))
                .isEqualTo("tick: 3\nfleet:\n  - id: 1\n    arms: [drill]");
    }

    @Test
    void jsonIsOneLineAndKeepsNulls() {
        assertThat(Json.write(List.of(Json.object("text", "a\n\"b\"", "problem", null, "depth", 1.5))))
                .isEqualTo("[{\"text\":\"a\\n\\\"b\\\"\",\"problem\":null,\"depth\":1.5}]");
    }
}
