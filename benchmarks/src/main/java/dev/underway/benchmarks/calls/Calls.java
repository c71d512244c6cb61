package dev.underway.benchmarks.calls;

import dev.underway.api.Mod;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Outcome;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Ten mods, each with a class of its own that adds up damage: as a patch, on an event, and as a listener in a plain array. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Calls {
    private static final int MODS = 10;
    private static final String MOD = """
            import dev.underway.api.patch.*; import dev.underway.benchmarks.calls.Arena;
            @Component public class Tally implements Patches, Arena.Listener {
                private long total;
              @Activate public Tally(@Reference Mod mod) { mod.on(Arena.Hit.class, hit -> hit(hit.damage())); }
                @Before(type = Arena.class, method = "%s") public void hit(int damage) { total += damage; }
                @Before(type = Arena.class, method = "calling") void call(int damage) { hit(damage); }
                public long total() { return total; }
            }""";

    private final Arena arena = new Arena();
    private Underway underway;
    private Mod game;
    private Arena.Listener[] listeners;
    private int damage = 1;
    private long told;
    private boolean restoredsTurn;

    /** On the benchmark's thread, which so becomes the game thread, where patches have the whole fault guard. */
    @Setup(Level.Trial)
    public void start() throws IOException {
        Path work = Files.createTempDirectory(Path.of(System.getProperty("work")), "calls");
        underway = Underway.at(work.resolve("home"))
                .expose(Arena.class.getPackageName(), Notes.class.getPackageName())
                .start();
        install(work, "passing", "restored");
        IntStream.range(0, 100_000).forEach(call -> arena.restored(1));
        require(
                underway.extensionPoint(Arena.Listener.class).all().get(0).call(Arena.Listener::total, 0L) == 100_000,
                "The patch to remove never ran.");
        require(underway.mods().apply(Change.remove("passing")).done(), "The patch was not removed.");
        IntStream.range(0, MODS).forEach(number -> install(work, "tally" + number, "patched"));
        List<Arena.Listener> found = new ArrayList<>();
        underway.extensionPoint(Arena.Listener.class).forEach(found::add);
        listeners = found.toArray(Arena.Listener[]::new);
        game = underway.platform().game();
    }

    @TearDown(Level.Trial)
    public void check() {
        require(
                listeners.length == MODS && Stream.of(listeners).allMatch(listener -> listener.total() == told),
                "A mod missed a call.");
        underway.close();
    }

    @Benchmark
    public int listeners() {
        told++;
        for (Arena.Listener listener : listeners) {
            listener.hit(damage);
        }
        return arena.untouched(damage);
    }

    @Benchmark
    public int event() {
        told++;
        game.publish(new Arena.Hit(damage));
        return arena.untouched(damage);
    }

    @Benchmark
    public int patches() {
        told++;
        return arena.patched(damage);
    }

    @Benchmark
    public int calling() {
        told++;
        return arena.calling(damage);
    }

    /** The two take turns by iteration, the restored one first: a nanosecond varies by half with the machine's mood. */
    @Benchmark
    public int restoredOrUntouched() {
        return restoredsTurn ? arena.restored(damage) : arena.untouched(damage);
    }

    @Setup(Level.Iteration)
    public void takeTurns() {
        restoredsTurn = !restoredsTurn;
    }

    private void install(Path work, String id, String method) {
        Outcome outcome = underway.install(
                ModFolder.of(id, "1.0.0").source(MOD.formatted(method)).writeTo(work.resolve(id)));
        require(outcome.done(), outcome.message());
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
