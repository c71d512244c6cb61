package dev.underway.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgentFileTest {
    @TempDir
    Path folder;

    @Test
    void itsOwnFormatIsReadAndALaterOneIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("underway.txt"), "format = 1\ntick = a.B.c");
        assertThat(AgentFile.read(file.toString()).tick()).containsExactly("a.B.c");

        Files.writeString(file, "format = 2\nframes = a.B.c");
        assertThatThrownBy(() -> AgentFile.read(file.toString())).hasMessageContaining("It is in format 2");
    }
}
