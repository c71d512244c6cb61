package dev.underway.shared.file;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingTest {
    private static final Heading PLAYERS = new Heading("underway-players", 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aLaterFormatIsRefusedHoweverAnEditorSavedIt(String charset) throws IOException {
        Path file = Files.write(folder.resolve("players.txt"), "\uFEFF\r\nunderway-players  12\r\n".getBytes(charset));
        assertThatThrownBy(() -> PLAYERS.refuseNewer(file))
                .hasMessageContaining("players.txt was written by a newer Underway, in format 12.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"underway-players 1\n2", "", "underway-held 2"})
    void anythingElseIsLeftToTheReader(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("players.txt"), text);
        assertThatCode(() -> PLAYERS.refuseNewer(file)).doesNotThrowAnyException();
    }
}
