package dev.underway.benchmarks;

import dev.underway.fixtures.FleetFolder;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.Key;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Rig;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The time of {@code fleet:rollout}, with real servers on loopback. */
final class FleetBenchmark {
    private static final int WATCH_TICKS = 60;
    private static final int ROUNDS = 5;

    /** A smaller number makes a quick trial. */
    private static final int MANY = Integer.getInteger("underway.servers", 20);

    private FleetBenchmark() {}

    static List<Row> run(Path work) throws Exception {
        Key key = Key.make(work, "fleet");
        double few = medianMillis(work.resolve("few"), key, 2);
        double many = medianMillis(work.resolve("many"), key, MANY);
        return List.of(
                Row.times(
                        "fleet2",
                        "A roll-out to 2 servers, against the watching in its 2 waves",
                        few,
                        2_000.0 * WATCH_TICKS / 60),
                Row.times("fleet" + MANY, "A roll-out to " + MANY + " servers, against one to 2", many, few));
    }

    private static double medianMillis(Path folder, Key key, int count) throws Exception {
        FleetFolder fleet = FleetFolder.of(key, count);
        List<GameProcess> servers = new ArrayList<>();
        try {
            for (int index = 0; index < count; index++) {
                Path home = folder.resolve("s" + index);
                // The servers share the cores, so one's slow tick says nothing of the mod.
                fleet.writeTo(home, index, "watch-ticks = " + WATCH_TICKS, "tick-slack-ms = 1000");
                servers.add(GameProcess.start(home));
                servers.get(index).page();
            }
            Rig.await(() -> count(servers.get(0), "fleet:status --json", "\"name\"") == count);
            List<Long> nanos = new ArrayList<>();
            for (int round = 0; round <= ROUNDS; round++) {
                nanos.add(rollOut(servers, folder, "1." + round + ".0"));
            }
            // The first also loads the classes.
            return Series.millis(nanos.subList(1, nanos.size()), 0.5);
        } finally {
            servers.forEach(GameProcess::close);
        }
    }

    /** Rolls out a version that only the first server has in its store, and checks that each server then runs it. */
    private static long rollOut(List<GameProcess> servers, Path folder, String version) {
        GameProcess first = servers.get(0);
        Path jar = ModJar.of("reef", version)
                .source(
                        "@Component public class Reef { @Activate public Reef(@Reference Mod mod) { mod.every(Ticks.of(1), () -> {}); } }")
                .build(folder);
        first.run("mod:install " + GameProcess.quote(jar) + "; profile:save next; mod:rollback reef");
        long start = System.nanoTime();
        GameProcess.Reply reply = first.run("fleet:rollout next");
        long nanos = System.nanoTime() - start;
        if (!reply.out().contains("next runs on " + servers.size() + " servers.")
                || !servers.stream()
                        .allMatch(server -> count(server, "mod:why reef", "reef " + version + " is active") == 1)) {
            throw new IllegalStateException("The roll-out of " + version + " did not reach all: " + reply);
        }
        return nanos;
    }

    private static long count(GameProcess server, String line, String text) {
        return Pattern.compile(Pattern.quote(text))
                .matcher(server.run(line).out())
                .results()
                .count();
    }
}
