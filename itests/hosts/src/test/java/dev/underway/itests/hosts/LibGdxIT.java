package dev.underway.itests.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.OutsideBuild;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A studio's own project, built outside the checkout against the distribution's Maven repository. */
class LibGdxIT {
    @Test
    void theRacerEmbedsThePlatformAndPassesItsHeadlessTest(@TempDir Path work) throws Exception {
        Attached.copy(Attached.CHECKOUT.resolve("samples/gdx-racer"), work.resolve("racer"));
        assertThat(OutsideBuild.verify(
                        work.resolve("racer"), work, "-Dunderway.distribution=" + GameProcess.distribution()))
                .contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
    }
}
