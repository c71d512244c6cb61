package dev.underway.kernel.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashReportTest {
    @Test
    void theNewestTwentyAreKeptAndSoAreThePlayersOwnFiles(@TempDir Path logs) throws IOException {
        for (int second = 10; second < 35; second++) {
            Files.createFile(logs.resolve("crash-20000101-0000" + second + "-000.txt"));
        }
        Files.createFile(logs.resolve("crash-1-to-send.txt"));

        String told = CrashReport.write(logs, "It crashed.", Optional.empty(), List.of(), "0.1.0", "");

        assertThat(logs.toFile().list())
                .hasSize(21)
                .contains(
                        "crash-1-to-send.txt",
                        "crash-20000101-000016-000.txt",
                        told.substring(told.lastIndexOf("crash-")))
                .doesNotContain("crash-20000101-000015-000.txt");
    }
}
