package dev.underway.itests.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.mods.Change;
import dev.underway.api.server.Monitor;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Rig;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same bundles in a game whose thread the test holds. */
class EmbeddedOperationsIT {
    private static final String HELD = "underway.test.held";

    @TempDir
    Path work;

    @Test
    void flightRecorderGetsAnEventForEachTransaction() throws IOException {
        try (Underway game =
                        Underway.at(work.resolve("home")).with(Feature.AUDIT).start();
                Recording recording = new Recording()) {
            recording.start();
            game.mods()
                    .apply(Change.install(ModFolder.of("reef", "1.0.0").writeTo(work.resolve("reef")))
                            .by("a test"));
            game.mods().apply(Change.remove("nothing"));
            recording.dump(work.resolve("game.jfr"));
        }
        assertThat(RecordingFile.readAllEvents(work.resolve("game.jfr")))
                .filteredOn(event -> event.getEventType().getName().equals("dev.underway.Transaction"))
                .map(event -> event.getString("by") + " " + event.getString("action") + " " + event.getString("mods")
                        + " " + event.getBoolean("done"))
                .containsExactlyInAnyOrder("a test install reef true", "the game remove nothing false");
    }

    @Test
    void aGameThatDoesNotTickIsUnhealthyAndAHeldVersionIsCounted() throws IOException {
        Path bundle = GameProcess.distribution().resolve("lib/optional/underway-monitor.jar");
        try (Underway game = Underway.at(work.resolve("home")).bundle(bundle).start()) {
            URI monitor = game.service(Monitor.class).listen("0");
            assertThatThrownBy(() -> game.service(Monitor.class).listen("" + monitor.getPort()))
                    .hasMessageContaining("Choose another port");
            Rig rig = new Rig(game.platform(), work);
            rig.install(ModJar.of("clingy", "1.0.0")
                    .source(
                            "@Component public class Clingy { public Clingy() { System.getProperties().put(\"%s\", this); } }"
                                    .formatted(HELD)));
            rig.done(Change.remove("clingy"));
            assertThat(metrics(monitor))
                    .contains("underway_mod_retired_versions{mod=\"clingy\"} 1.0")
                    .doesNotContain("underway_mod_leaks{");
            CompletableFuture<?> search = CompletableFuture.supplyAsync(game.mods()::leaks);

            assertThat(((HttpURLConnection) monitor.resolve("health").toURL().openConnection()).getResponseCode())
                    .isEqualTo(503);
            search.join();
            assertThat(metrics(monitor)).contains("underway_mod_leaks{mod=\"clingy\"} 1.0");
        } finally {
            System.getProperties().remove(HELD);
        }
    }

    private static String metrics(URI monitor) throws IOException {
        try (InputStream in = monitor.resolve("metrics").toURL().openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
