package dev.underway.kernel.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstalledFileTest {
    private static final Installed SET = Installed.NONE
            .offered(new Release("reef", "1.0.0", "a".repeat(64)))
            .with(new Release("reef", "1.1.0.beta", "b".repeat(64)), true)
            .with(new Release("org.kelp", "2.0.0", "c".repeat(64)), false);

    @TempDir
    Path folder;

    private Path written() throws IOException {
        InstalledFile file = new InstalledFile(folder);
        file.prepare(SET);
        assertThat(file.read()).as("before it is published").isEqualTo(Installed.NONE);
        file.publish();
        return folder.resolve("installed.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAsAnEditorLeftIt(String charset) throws IOException {
        Path file = written();
        Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", " \r\n\r\n"), Charset.forName(charset));
        assertThat(new InstalledFile(folder).read()).isEqualTo(SET);
    }

    @Test
    void aFileCutAnywhereIsNeverTakenForAShorterList() throws IOException {
        Path file = written();
        String text = Files.readString(file).strip();
        for (int length = 0; length < text.length(); length++) {
            Files.writeString(file, text.substring(0, length));
            assertThatThrownBy(new InstalledFile(folder)::read).hasMessageContaining("is damaged at line");
        }
    }

    @Test
    void aNewerFormatIsLeftAlone() throws IOException {
        Files.writeString(folder.resolve("installed.txt"), "underway-installed 99\n");
        assertThatThrownBy(new InstalledFile(folder)::read).hasMessageContaining("newer Underway");
    }
}
