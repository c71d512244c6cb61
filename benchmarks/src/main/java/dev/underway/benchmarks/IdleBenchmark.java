package dev.underway.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.game.Spell;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;

/** Counts what the game thread allocates in ticks that change nothing, with a mod that has state, a listener and a task. */
final class IdleBenchmark {
    private static final int TICKS = 100_000;
    private static final String MOD = """
            @Component
            public class Beat implements Spell {
                public record Progress(long level) {}
                private long beats;
                @Activate public Beat(@Reference Mod mod) {
                    mod.state(StateSpec.of("progress", new Progress(1)));
                    mod.on(Trace.class, trace -> {});
                    mod.every(Ticks.of(1), () -> beats++);
                }
                public String cast() { return Long.toString(beats); }
            }""";

    private IdleBenchmark() {}

    static Row run(Path work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Underway underway = UnderwaySide.start(work.resolve("idle"))) {
            ExtensionPoint<Spell> spells = underway.extensionPoint(Spell.class);
            long atStart = threads.getCurrentThreadAllocatedBytes();
            underway.install(ModJar.of("beat", "1.0.0").source(MOD).build(work));
            if (threads.getCurrentThreadAllocatedBytes() <= atStart) {
                throw new IllegalStateException("This JVM does not count what a thread allocates.");
            }
            allocatedByTicks(underway, threads);
            long bytes = allocatedByTicks(underway, threads);
            String beats = spells.all().get(0).call(Spell::cast, "none");
            if (!beats.equals(Long.toString(2L * TICKS))) {
                throw new IllegalStateException("The mod counted " + beats + " of " + 2 * TICKS + " ticks.");
            }
            return Row.counts("idleBytes", "Bytes allocated by 100,000 idle ticks", bytes)
                    .atMost(0);
        }
    }

    private static long allocatedByTicks(Underway underway, ThreadMXBean threads) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int tick = 0; tick < TICKS; tick++) {
            underway.tick();
        }
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
