package dev.underway.itests.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.ModJar;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One server's day, as its operator sees it. */
class OperationsIT {
    private final HttpClient http = HttpClient.newHttpClient();

    @TempDir
    Path work;

    private URI monitor;

    @Test
    void healthMetricsAndTheAuditLogTellWhatHappenedAndASignalSaves() throws Exception {
        Path home = work.resolve("home");

        ProcessBuilder command = GameProcess.command(
                "run", "--home", home.toString(), "--port", "0", "--script", "-", "--paused", "--monitor", "0");
        try (GameProcess server = GameProcess.start(command)) {
            Path faulty = ModJar.of("faulty", "1.0.0").source("""
                    @Component public class Faulty { @Activate public Faulty(@Reference Mod mod) {
                        mod.every(Ticks.of(1), () -> { throw new IllegalStateException("no"); }); } }""").build(work);
            monitor = URI.create(server.awaitErr("(?<=metrics are at )\\S+(?=\\s)"));
            assertThat(get("health").body()).contains("\"up\"");
            server.run("game:step 5");
            server.run("mod:install " + GameProcess.quote(faulty));
            server.run("game:step 5");
            server.run("mod:install " + GameProcess.quote(Files.writeString(work.resolve("a\"b.jar"), "no jar")));
            ModFolder.of("found", "1.0.0").writeTo(home.resolve("mods/found"));
            server.awaitErr("found 1.0.0 was installed");
            server.run("mod:disable found");

            assertThat(get("health").statusCode()).isEqualTo(200);
            assertThat(get("health").body()).contains("\"degraded\"", "\"modsInTrouble\":1");
            assertThat(get("metrics").body().lines())
                    .contains(
                            "underway_ticks_total 10.0",
                            "underway_mod_faults_total{mod=\"faulty\"} 3.0",
                            "underway_mod_faults_total{mod=\"trench\"} 0.0",
                            "underway_mod_leaks{mod=\"faulty\"} 0.0",
                            "underway_mod_changes_total{action=\"install\",mod=\"faulty\",result=\"done\"} 1.0",
                            "underway_mod_changes_total{action=\"install\",mod=\"\",result=\"refused\"} 1.0",
                            "underway_mod_installed{mod=\"faulty\",state=\"suspended\",version=\"1.0.0\"} 1.0")
                    .anyMatch(line -> line.matches("underway_game_thread_seconds_total .*[1-9].*"));
            assertThat(get("other").statusCode()).isEqualTo(404);

            assertThat(home.resolve("saves")).isEmptyDirectory();
            assertThat(server.terminate().err()).doesNotContain("underway-stop");
            assertThat(home.resolve("saves")).isDirectoryContaining("glob:**.save");
        }

        List<String> told = new ArrayList<>();
        for (String line : Files.readAllLines(home.resolve("logs/audit.log"))) {
            JsonNode entry = new ObjectMapper().readTree(line);
            told.add(entry.path("by").asText() + ": " + entry.path("action").asText() + " " + entry.path("done") + " "
                    + entry.at("/mods/0/id").asText() + " "
                    + entry.at("/mods/0/state").asText());
        }
        String user = System.getProperty("user.name") + " at the console: ";
        assertThat(told)
                .containsSubsequence(
                        user + "install true faulty active",
                        "the platform: suspend true faulty suspended",
                        user + "install false a\"b.jar absent",
                        "a mods folder: rescan true found active",
                        user + "disable true found disabled");
    }

    private HttpResponse<String> get(String path) throws Exception {
        return http.send(HttpRequest.newBuilder(monitor.resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
    }
}
