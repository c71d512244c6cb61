package dev.underway.benchmarks;

import dev.underway.api.Ticks;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Outcome;
import dev.underway.api.net.Edition;
import dev.underway.api.net.Moved;
import dev.underway.api.net.Network;
import dev.underway.api.net.Pose;
import dev.underway.api.net.Server;
import dev.underway.api.net.ServerSettings;
import dev.underway.api.net.Sockets;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModJar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A server's ticks with a hundred players, with a swap every five seconds and without. */
final class NetBenchmark {
    static final Edition GAME = new Edition("shoal", "1.0.0");
    static final int BOTS = 100;

    private static final int SECONDS_PER_SWAP = 5;
    private static final int SECONDS_PER_TURN = 30;
    private static final String MOD = """
        import dev.underway.api.net.*; import dev.underway.api.net.Remote.*;
        @Component
        public class Tally implements RemoteCalls {
            public record Count(long calls) {}
            private final State<Count> count;
            private final Network network;
            @Activate public Tally(@Reference Mod mod, @Reference Network network) {
                this.network = network;
                count = mod.state(StateSpec.of("count", new Count(0)));
            }
            @Remote(senders = Party.NON_HOSTS, receivers = Party.HOST, local = Local.NEVER)
            void count(long number) {
                count.set(new Count(count.get().calls() + 1));
                network.call(this, "counted", number);
            }
            @Remote(senders = Party.HOST, receivers = Party.LAST_SENDER, local = Local.NEVER)
            void counted(long number) {}
        }""";

    private final Underway underway;
    private final Network network;
    private final List<Path> versions;
    private final List<CompletableFuture<Outcome>> swaps = new ArrayList<>();
    private long nextTick = System.nanoTime();

    private NetBenchmark(Underway underway, Path work) {
        this.underway = underway;
        network = underway.service(Network.class);
        versions = Stream.of("1.0.0", "1.1.0")
                .map(version -> ModJar.of("tally", version)
                        .source(MOD)
                        .header(
                                "-includeresource",
                                "mod.json;literal='{\"id\": \"tally\", \"version\": \"" + version
                                        + "\", \"network\": \"required\"}'")
                        .build(work))
                .toList();
        underway.install(versions.get(0));
        underway.platform().game().on(Moved.class, NetBenchmark::steer);
    }

    /** Each of the two runs takes this many seconds. */
    static List<Row> run(Path work, int seconds) throws IOException {
        try (Underway underway = Underway.at(work.resolve("net"))
                .with(Feature.SOCKETS)
                .settings(settings -> settings.watch(false))
                .start()) {
            NetBenchmark benchmark = new NetBenchmark(underway, work);
            try (Server server = benchmark.network.host(GAME, ServerSettings.DEFAULT);
                    Sockets.Listening port =
                            underway.service(Sockets.class).listen("127.0.0.1", 0, Optional.empty(), server::accept)) {
                Process bots = new ProcessBuilder(Jvm.beside(Bot.class, List.of("-XX:+UseSerialGC"), port.port()))
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                try {
                    return benchmark.measure(bots, seconds);
                } finally {
                    bots.destroyForcibly();
                }
            }
        }
    }

    private List<Row> measure(Process bots, int seconds) throws IOException {
        playUntil(() -> network.players().size() == BOTS, "the bots to join");
        List<Long> warmUp = new ArrayList<>();
        for (int round = 0; round < Math.min(seconds, SECONDS_PER_TURN); round++) {
            play(1, true, warmUp);
        }
        List<Long> with = new ArrayList<>();
        List<Long> without = new ArrayList<>();
        for (int done = 0; done < seconds; done += SECONDS_PER_TURN) {
            play(Math.min(SECONDS_PER_TURN, seconds - done), false, without);
            play(Math.min(SECONDS_PER_TURN, seconds - done), true, with);
        }
        int playing = network.players().size();
        bots.getOutputStream().close();
        playUntil(() -> !bots.isAlive(), "the bots to report");
        long[] report = Stream.of(new String(bots.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                        .strip()
                        .split(" ", -1))
                .mapToLong(Long::parseLong)
                .toArray();
        if (report[0] == 0
                || !swaps.stream().allMatch(swap -> swap.join().done())
                || (playing == BOTS && report[2] != (long) BOTS * swaps.size())) {
            throw new IllegalStateException("Of " + swaps.size()
                    + " swaps, some were refused or did not reach every bot: " + Arrays.toString(report));
        }
        return List.of(
                Row.times(
                                "netTick",
                                "A tick with 100 players and swaps, against none, for " + seconds
                                        + " s each, 99th percentile",
                                Series.millis(with, 0.99),
                                Series.millis(without, 0.99))
                        .atMost(1.2),
                Row.times("netTickMedian", "The same, median", Series.millis(with, 0.5), Series.millis(without, 0.5)),
                Row.times("netTickWorst", "The same, longest", Series.millis(with, 1), Series.millis(without, 1)),
                Row.counts("netDropped", "Players dropped in " + swaps.size() + " swaps", BOTS - playing)
                        .atMost(0),
                Row.counts("netLost", "Remote calls of " + report[0] + " that were not answered in order", report[1])
                        .atMost(0));
    }

    private void play(int seconds, boolean swapping, List<Long> times) {
        for (int tick = 0; tick < seconds * Ticks.PER_SECOND; tick++) {
            if (swapping && tick % (SECONDS_PER_SWAP * Ticks.PER_SECOND) == 0) {
                swaps.add(underway.mods().submit(Change.install(versions.get((swaps.size() + 1) % 2))));
            }
            times.add(tick());
        }
        playUntil(() -> swaps.stream().allMatch(CompletableFuture::isDone), "a swap");
    }

    private void playUntil(BooleanSupplier condition, String what) {
        for (int tick = 0; !condition.getAsBoolean(); tick++) {
            if (tick == 60 * Ticks.PER_SECOND) {
                throw new IllegalStateException("Waited a minute in vain for " + what + ".");
            }
            tick();
        }
    }

    /** Waits for the next tick's time, and returns how long that tick took. */
    private long tick() {
        nextTick = Math.max(nextTick + TimeUnit.SECONDS.toNanos(1) / Ticks.PER_SECOND, System.nanoTime());
        while (System.nanoTime() < nextTick) {
            LockSupport.parkNanos(nextTick - System.nanoTime());
        }
        long start = System.nanoTime();
        network.exchange();
        underway.tick();
        return System.nanoTime() - start;
    }

    private static void steer(Moved moved) {
        float heading = (float) moved.movement().number("heading");
        Pose at = moved.player().pose().orElse(new Pose(0, 0, 0, 0));
        moved.player()
                .pose(new Pose(at.x() + (float) Math.cos(heading), at.y() + (float) Math.sin(heading), 0, heading));
    }
}
