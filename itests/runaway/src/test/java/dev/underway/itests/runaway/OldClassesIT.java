package dev.underway.itests.runaway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OldClassesIT extends Game {
    private static final int MAJOR_VERSION_OFFSET = 6;

    /** Java 1.2, 5 and 6: before class constants, stack map frames and invokedynamic. */
    @ParameterizedTest
    @ValueSource(shorts = {46, 49, 50})
    void aClassForAnOldJavaLoadsAndIsGuarded(short version) throws IOException {
        ModJar mod = Sample.of("relic", "1.0.0")
                .eachTick("trace(Old.upTo(4)); Old.upTo(-1);")
                .jar()
                .source("class Old { static int upTo(long n) { int sum = 0;"
                        + " for (long i = 0; i != n; i++) sum += i; return sum; } }");
        Path jar = rig.build(mod);
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            Path file = zip.getPath("mod/relic/Old.class");
            Files.write(
                    file,
                    ByteBuffer.wrap(Files.readAllBytes(file))
                            .putShort(MAJOR_VERSION_OFFSET, version)
                            .array());
        }
        rig.install(jar);
        tickAndSettle(1);
        assertThat(rig.traces()).containsExactly("6");
        assertThat(problemOf("relic")).contains(OVER_BUDGET, "(Old.java:");
    }
}
