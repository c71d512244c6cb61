package dev.underway.itests.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.game.Wizards;
import dev.underway.fixtures.ModJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuideIT {
    @TempDir
    Path folder;

    @Test
    void theGuidesGamePlaysTheGuidesModAndStillHasItAfterARestart() throws IOException {
        Path home = folder.resolve("a home with spaces");
        Path frost = ModJar.of("frost", "1.0.0")
                .source(Files.readString(Path.of("src/test/java/com/example/frost/IceBolt.java")))
                .build(folder);
        assertThat(new Wizards().play(home, List.of())).isEqualTo(600);
        assertThat(new Wizards().play(home, List.of(frost))).isEqualTo(10);
        assertThat(new Wizards().play(home, List.of())).isEqualTo(10);
    }
}
