package dev.underway.itests.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.ModRepository;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One game, and one repository on loopback. Each test has mods of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RepositoriesIT {
    private Path work;
    private Path home;
    private ModRepository depot;
    private GameProcess game;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        work = folder;
        home = work.resolve("home");
        depot = new ModRepository(work.resolve("depot"));
        depot.useIn(home);
        ProcessBuilder command =
                GameProcess.command("run", "--home", home.toString(), "--port", "0", "--script", "-", "--paused");
        command.environment().merge("JAVA_OPTS", " -Duser.home=" + work, String::concat);
        game = GameProcess.start(command);
    }

    @BeforeEach
    void mend() throws IOException {
        depot.down(false);
        depot.cut("");
        depot.useIn(home);
    }

    @AfterAll
    void stop() {
        game.close();
        depot.close();
    }

    @Test
    void aModComesWithWhatItsPomAndItsModJsonNeedInOneTransaction() throws IOException {
        depot.publish("plain", "1", ModFolder.zip(Map.of("a.txt", new byte[1]), UTF_8));
        depot.publishMod("sand", "1.0.0", "");
        depot.publishMod("kelp", "1.0.0", "", "sand 1.0.0 compile", "plain 1 compile", "absent 1 provided");
        for (String version : List.of("1.0.0", "1.4.0", "2.0.0")) {
            depot.publishMod("sonar", version, "");
        }
        depot.publishMod("reef", "1.2.0", "'sonar': '^1.0.0', 'trench': '*'", "kelp 1.0.0 runtime");
        int before = json("mod:history").size();

        GameProcess.Reply reply = game.run("mod:install mvn:com.example/reef/1.2.0");

        assertThat(reply.out())
                .as(reply.err())
                .contains("reef 1.2.0", "kelp 1.0.0", "sand 1.0.0", "sonar 1.4.0")
                .hasLineCount(4);
        assertThat(reply.err()).contains("Fetching reef-1.2.0.jar (1 KB)");
        assertThat(json("mod:history")).hasSize(before + 1);
    }

    @Test
    void anInstalledDependencyIsKeptUnlessItIsTooOld() throws IOException {
        depot.publishMod("base", "1.0.0", "");
        depot.publishMod("base", "1.5.0", "");
        depot.publishMod("base", "2.0.0", "");
        depot.publishMod("modest", "1.0.0", "", "base 1.0.0 compile");
        depot.publishMod("eager", "1.0.0", "'base': '>=2.0.0'");
        run("mod:install mvn:com.example/base/1.5.0");
        assertThat(run("mod:install mvn:com.example:modest:1.0.0")).isEqualTo("modest 1.0.0 was installed.\n");
        assertThat(run("mod:install mvn:com.example/eager")).contains("base 1.5.0 was swapped for 2.0.0.");
    }

    @Test
    void updatesAreListedAndInstalledButNotPreviews() throws IOException {
        depot.publishMod("eel", "1.0.0", "");
        run("mod:install mvn:com.example/eel");
        assertThat(run("mod:update eel")).contains("nothing to update");
        depot.publishMod("eel", "1.9.0", "");
        depot.publishMod("eel", "1.10.0", "");
        depot.publishMod("eel", "2.0.0-rc.1", "");

        assertThat(json("mod:outdated"))
                .anyMatch(row -> row.path("id").asText().equals("eel")
                        && row.path("newest").asText().equals("1.10.0"));
        depot.down(true);
        assertThat(refusal("mod:outdated")).contains("no usable answer from the repository depot");
        depot.down(false);
        assertThat(run("mod:update eel")).isEqualTo("eel 1.0.0 was swapped for 1.10.0.\n");
        run("mod:rollback eel");
        assertThat(run("mod:outdated")).contains("mvn:com.example/eel/1.10.0");
        assertThat(refusal("mod:update trench")).contains("did not come from a repository");
    }

    @Test
    void aFailedDownloadOfADependencyChangesNothing() throws IOException {
        Path part = depot.publishMod("part", "1.0.0", "");
        depot.publishMod("whole", "1.0.0", "", "part 1.0.0 compile");
        String install = "mod:install mvn:com.example/whole/1.0.0";
        String before = run("mod:list --json");
        Path checksum = Path.of(part + ".sha1");
        String right = Files.readString(checksum);

        depot.down(true);
        assertThat(refusal(install)).contains("Nothing was installed.", "no usable answer from the repository depot");
        depot.down(false);
        depot.cut("part-1.0.0.jar");
        assertThat(refusal(install)).contains("part-1.0.0.jar from the repository depot was cut short");
        depot.cut("");
        Files.writeString(checksum, "0".repeat(40));
        assertThat(refusal(install)).contains("part-1.0.0.jar from the repository depot failed its checksum");
        Files.delete(checksum);
        assertThat(refusal(install)).contains("failed its checksum");
        assertThat(refusal("mod:install mvn:com.example/whole/9.0.0"))
                .contains("mvn:com.example/whole/9.0.0 is not in depot");
        assertThat(refusal("mod:install mvn:../whole/1.0.0")).contains("Write mvn:GROUP/ARTIFACT/VERSION");
        assertThat(run("mod:list --json")).isEqualTo(before);

        Files.writeString(checksum, right);
        assertThat(run(install)).contains("whole 1.0.0 was installed.", "part 1.0.0 was installed.");
    }

    @Test
    void aFolderIsARepositoryAndNeedsNoChecksums() throws IOException {
        Files.delete(Path.of(depot.publishMod("shell", "1.0.0", "") + ".sha1"));
        depot.useIn(home, depot.folder().toUri().toString());
        depot.down(true);
        assertThat(run("mod:install mvn:com.example/shell")).contains("shell 1.0.0 was installed.");
        run("mod:remove shell");
    }

    @Test
    void theUsersOwnSettingsCountWithTheirMirrorsHoweverTheyWereSaved() throws IOException {
        depot.publishMod("crab", "1.0.0", "");
        String install = "mod:install mvn:com.example/crab/1.0.0";
        Path own = Files.createDirectories(work.resolve(".m2")).resolve("settings.xml");
        Files.delete(home.resolve("config/settings.xml"));
        assertThat(refusal(install)).contains("no repository is set up", own.toString());
        Files.writeString(own, "<settings>\n<mirrors>\n</settings>");
        assertThat(refusal(install)).contains(own + ":3 cannot be read");

        String mirror =
                "\uFEFF<settings><!-- Grüße -->\r\n<mirrors><mirror><id>all</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>";
        Files.writeString(own, mirror.formatted(depot.address()));
        assertThat(refusal(install)).contains("401", "password");
        Files.writeString(own, mirror.formatted(depot.folder().toUri()), StandardCharsets.UTF_16LE);
        assertThat(run(install)).contains("crab 1.0.0 was installed.");
    }

    @Test
    void aProfilesListAloneReproducesTheSetInAnotherHome() throws IOException {
        Path published = depot.publishMod("locked", "1.0.0", "");
        byte[] original = Files.readAllBytes(published);
        Path list = work.resolve("lock.json");
        run("mod:install mvn:com.example/locked/1.0.0");
        run("profile:save lock");
        run("profile:export lock " + GameProcess.quote(list));
        assertThat(list).content().contains("\"source\": \"mvn:com.example/locked/1.0.0\"");
        depot.publishMod("locked", "1.1.0", "");

        Path other = work.resolve("other");
        depot.useIn(other);
        try (GameProcess elsewhere = GameProcess.start(other, "--paused")) {
            elsewhere.run("profile:import " + GameProcess.quote(list));
            String before = elsewhere.run("mod:list --json").out();
            depot.publishMod("locked", "1.0.0", "'trench': '*'");
            assertThat(elsewhere.run("profile:use lock").err())
                    .contains("locked 1.0.0", "is not the build whose SHA-256 it lists");
            assertThat(elsewhere.run("mod:list --json").out()).isEqualTo(before);

            depot.publish("locked", "1.0.0", original);
            Files.delete(other.resolve("local-repository/com/example/locked/1.0.0/locked-1.0.0.jar"));
            assertThat(elsewhere.run("profile:use lock").out()).contains("locked 1.0.0 was installed.");
            elsewhere.run("profile:save again");
            assertThat(other.resolve("profiles/again.json")).hasSameTextualContentAs(list);
        }
    }

    private String run(String line) {
        GameProcess.Reply reply = game.run(line);
        assertThat(reply.out()).as(reply.err()).isNotEmpty();
        return reply.out();
    }

    private String refusal(String line) {
        GameProcess.Reply reply = game.run(line);
        assertThat(reply.out()).isEmpty();
        return reply.err();
    }

    private JsonNode json(String line) throws IOException {
        return new ObjectMapper().readTree(run(line + " --json"));
    }
}
