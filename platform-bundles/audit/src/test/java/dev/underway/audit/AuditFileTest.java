package dev.underway.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditFileTest {
    @TempDir
    Path folder;

    @Test
    void aLineThatACrashCutShortSpoilsNoOther() throws IOException {
        Files.writeString(folder.resolve("audit.log"), "{\"cut");
        new AuditFile(folder, 100).append("{}");
        assertThat(folder.resolve("audit.log")).hasContent("{\"cut\n{}\n");
    }

    @Test
    void aFullFileIsKept() throws IOException {
        AuditFile file = new AuditFile(folder, 8);
        List.of("one", "two", "three").forEach(file::append);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.toList()).map(Files::readString).containsExactlyInAnyOrder("one\ntwo\n", "three\n");
        }
    }

    @Test
    void textCannotLeaveItsString() {
        assertThat(Auditor.quoted("a\"}\n\\\r\ud800 é🐟")).isEqualTo("\"a\\\"}\\n\\\\\\u000d\\ud800 é🐟\"");
    }
}
