package dev.underway.kernel.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZipTreeTest {
    @ParameterizedTest
    @CsvSource({
        "'', true",
        "P, true",
        "PK\3\4 half of it, true",
        "'\0\0\0', true",
        "PK\3\4 all PK\5\6 of it, false",
        "<html>Not found, false"
    })
    void onlyWhatStartsAsAnArchiveIsWaitedFor(String content, boolean unfinished, @TempDir Path folder)
            throws IOException {
        assertThat(ZipTree.isUnfinished(Files.writeString(folder.resolve("x.jar"), content)))
                .isEqualTo(unfinished);
    }
}
