package dev.underway.itests.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.underway.fixtures.FleetFolder;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.Key;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.ModRepository;
import dev.underway.fixtures.Rig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Three real servers, each with a player, and a repository on loopback. The tests are the chapters of one story. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FleetIT {
    private static final String MOD = """
            @Component public class Reef { @Activate public Reef(@Reference Mod mod) {
                mod.every(Ticks.of(1), () -> { %s }); } }""";

    private final Map<String, GameProcess> servers = new TreeMap<>();
    private final Map<String, Guest> players = new TreeMap<>();
    private Path work;
    private Key key;
    private ModRepository depot;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        work = folder;
        key = Key.make(work, "fleet");
        depot = new ModRepository(work.resolve("depot"));
        FleetFolder fleet = FleetFolder.of(key, 3);
        for (int index = 0; index < 3; index++) {
            // The slack is for a busy machine. Only a mod that is slow on purpose goes past it.
            fleet.writeTo(work.resolve("s" + index), index, "watch-ticks = 30", "tick-slack-ms = 100");
            depot.useIn(work.resolve("s" + index));
            start("s" + index);
        }
        publish("1.0.0", "");
        publish("2.0.0", "throw new IllegalStateException(\"bad\");");
        publish("2.1.0", "java.util.concurrent.locks.LockSupport.parkNanos(400_000_000L);");
        publish("2.2.0", "");
        publishWaitingFor("2.3.0", "aborted");
        publishWaitingFor("3.0.0", "go");
        servers.forEach((name, server) -> players.put(name, new Guest(server)));

        run("s0", "mod:install mvn:com.example/reef/1.0.0; profile:save good; mod:remove reef");
        Rig.await(() -> servers.keySet().stream().allMatch(name -> states(name).size() == 3));
    }

    @AfterAll
    void stop() {
        players.values().forEach(Guest::close);
        servers.values().forEach(GameProcess::close);
        depot.close();
    }

    @Test
    @Order(1)
    void aGoodProfileGoesToACanaryAndThenToAll() throws IOException {
        assertThat(states("s1").values()).containsOnly("own");
        GameProcess.Reply reply = servers.get("s0").run("fleet:rollout good");
        assertThat(reply.out()).as(reply.err()).isEqualTo("good runs on 3 servers.\n");
        assertThat(reply.err()).containsPattern("(?s)Canary: s\\d\n.*Wave: s\\d, s\\d\n");
        assertAllRun("1.0.0");
        assertThat(run("s2", "fleet:status")).contains("good was rolled out by", "coordinator", "reef 1.0.0");
        assertThat(work.resolve("s2/logs/audit.log"))
                .content()
                .contains("the fleet, in the roll-out of good by ", "at the console on s0");
        assertThat(work.resolve("s2/local-repository")).doesNotExist();
        assertThat(work.resolve("s2/logs/underway.log")).content().doesNotContain("local_addr");
    }

    @Test
    @Order(2)
    void aFaultOrSlowTicksStopItAtTheCanary() throws IOException {
        for (var bad :
                Map.of("2.0.0", "reef had a fault", "2.1.0", "A tick took").entrySet()) {
            GameProcess.Reply reply = servers.get("s0").run("fleet:rollout " + profileOf(bad.getKey()));
            assertThat(reply.err())
                    .contains("was taken back at the canary", bad.getValue(), "Back on the earlier mods: 3 servers.");
            assertThat(reply.out()).isEmpty();
            assertAllRun("1.0.0");
            assertThat(servers.keySet())
                    .filteredOn(name -> run(name, "mod:history").contains(bad.getKey()))
                    .hasSize(1);
        }
    }

    @Test
    @Order(3)
    void aProfileMustBeSignedByAKeyThatEachServerTrustsAndABadWaveTakesAllBack() throws Exception {
        Path export = work.resolve("export.zip");
        run("s0", "profile:export " + profileOf("2.2.0") + " " + GameProcess.quote(export));
        assertThat(servers.get("s1")
                        .run("fleet:rollout " + GameProcess.quote(export))
                        .err())
                .contains("export is not signed");
        ProcessBuilder jarsigner = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jarsigner").toString(),
                "-keystore",
                key.keystore().toString(),
                "-storepass",
                Key.PASSWORD,
                export.toString(),
                "mykey");
        try (GameProcess signing = GameProcess.start(jarsigner)) {
            assertThat(signing.finish().status()).isZero();
        }
        String last = coordinator();
        String asker = last.equals("s1") ? "s2" : "s1";
        Path signers = work.resolve(last + "/config/fleet/signers");
        Files.move(signers, work.resolve("aside"));

        String told = servers.get(asker)
                .run("fleet:rollout " + GameProcess.quote(export))
                .err();

        Files.move(work.resolve("aside"), signers);
        assertThat(told).contains("Wave: ", "was taken back.", "On " + last + ": ", "who may not roll out here");
        assertThat(run(last, "mod:history")).doesNotContain("2.2.0");
        assertAllRun("1.0.0");
    }

    @Test
    @Order(4)
    void anotherServersOperatorCanAbortARollOut() throws IOException {
        assertThat(servers.get("s1").run("fleet:abort").err()).contains("No roll-out is under way.");
        servers.get("s0").send(("fleet:rollout " + profileOf("2.3.0") + "\n").getBytes(UTF_8));
        Rig.await(() -> run("s2", "fleet:status").contains("has reached 1 of 3"));
        servers.get("s1").send("fleet:abort\n".getBytes(UTF_8));
        Rig.await(() -> run("s2", "fleet:status").contains("was taken back"));
        Files.createFile(work.resolve("aborted"));

        assertThat(run("s1", ""))
                .contains("v2.3.0 was taken back at the canary", "Back on the earlier mods: 3 servers.");
        assertThat(servers.get("s0").run("").err()).contains("on s1 asked for that.");
        assertAllRun("1.0.0");
    }

    @Test
    @Order(5)
    void whenTheCoordinatorIsKilledMidwayTheOthersFinishAndItCatchesUp() throws IOException {
        String victim = coordinator();
        String asker = victim.equals("s1") ? "s2" : "s1";
        profileOf("3.0.0");
        run(asker, "profile:import " + GameProcess.quote(work.resolve("3.0.0.json")) + " next");
        servers.get(asker).send("fleet:rollout next\n".getBytes(UTF_8));
        Rig.await(() -> states(victim).get(victim).equals("waiting"));

        servers.remove(victim).close();
        players.remove(victim).close();
        Files.createFile(work.resolve("go"));

        assertThat(servers.get(asker).run("").out()).isEqualTo("next runs on 2 servers.\n");
        assertThat(states(asker)).containsEntry(victim, "away");
        start(victim).page();
        assertAllRun("3.0.0");
    }

    private GameProcess start(String name) {
        servers.put(name, GameProcess.start(work.resolve(name)));
        return servers.get(name);
    }

    private void publish(String version, String eachTick) throws IOException {
        Path jar = ModJar.of("reef", version).source(MOD.formatted(eachTick)).build(work);
        depot.publish("reef", version, Files.readAllBytes(jar));
    }

    /** A version whose activation lasts until the test makes a file. */
    private void publishWaitingFor(String version, String file) throws IOException {
        Path jar = ModJar.of("reef", version)
                .source("""
            @Component public class Reef {
              @Activate public Reef() throws Exception { while (!new java.io.File("%s").exists()) { Thread.sleep(5); } }
            }""".formatted(work.resolve(file).toString().replace('\\', '/')))
                .build(work);
        depot.publish("reef", version, Files.readAllBytes(jar));
    }

    /** Edits the good profile's lock file to another version, as a build server would, and imports it on s0. */
    private String profileOf(String version) throws IOException {
        Path list = work.resolve(version + ".json");
        Files.writeString(
                list,
                Files.readString(work.resolve("s0/profiles/good.json"))
                        .replace(hashOf("1.0.0"), hashOf(version))
                        .replace("\"reef\", \"version\": \"1.0.0\"", "\"reef\", \"version\": \"" + version + "\"")
                        .replace("reef/1.0.0", "reef/" + version));
        run("s0", "profile:import " + GameProcess.quote(list) + " v" + version);
        return "v" + version;
    }

    private String hashOf(String version) throws IOException {
        Path jar = depot.folder().resolve("com/example/reef/" + version + "/reef-" + version + ".jar");
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private void assertAllRun(String version) {
        Rig.await(() -> List.copyOf(states("s0").values()).equals(List.of("current", "current", "current")));
        assertThat(status("s0").findValuesAsText("set"))
                .hasSize(3)
                .containsOnly(status("s1").at("/0/set").asText());
        servers.keySet()
                .forEach(name -> assertThat(run(name, "mod:why reef")).startsWith("reef " + version + " is active."));
        players.values().forEach(Guest::assertStillPlaying);
    }

    private String coordinator() {
        JsonNode status = status("s0");
        return status.get(status.findValuesAsText("coordinator").indexOf("true"))
                .path("name")
                .asText();
    }

    private Map<String, String> states(String asked) {
        Map<String, String> states = new TreeMap<>();
        status(asked)
                .forEach(server -> states.put(
                        server.path("name").asText(), server.path("state").asText()));
        return states;
    }

    private JsonNode status(String asked) {
        try {
            return new ObjectMapper().readTree(run(asked, "fleet:status --json"));
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    private String run(String server, String line) {
        GameProcess.Reply reply = servers.get(server).run(line);
        assertThat(reply.out()).as(reply.err()).isNotEmpty();
        return reply.out();
    }
}
