package dev.underway.kernel.swap;

import dev.underway.api.content.Refused;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.spi.Swaps;
import dev.underway.kernel.version.ModVersion;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The wait of a staged change for its {@link Swaps.Turn}. Worker thread, but for the setters. */
public final class Turns {
    private static final long LOOK_NANOS = 500_000;

    private final Workshop shop;
    private volatile @Nullable Supplier<Swaps.Turn> source;
    private volatile boolean closing;

    Turns(Workshop shop) {
        this.shop = shop;
    }

    public void source(@Nullable Supplier<Swaps.Turn> turns) {
        source = turns;
    }

    /** Ends every wait, so that the platform can close. */
    public void close() {
        closing = true;
    }

    /** The turn of a change that begins now, or null if nobody arbitrates. */
    Swaps.@Nullable Turn next() {
        Supplier<Swaps.Turn> turns = source;
        return turns == null ? null : turns.get();
    }

    public List<Swaps.Build> builds(Stream<ModVersion> versions) {
        return versions.map(ModVersion::artifact)
                .map(mod -> new Swaps.Build(
                        mod.id(),
                        mod.release().version(),
                        mod.release().hash(),
                        mod.declaration().network(),
                        shop.store().path(mod.release().hash())))
                .sorted(Comparator.comparing(Swaps.Build::id))
                .toList();
    }

    /** Runs work in the first gap in which the turn is ready. Throws {@link Refusal} if it never will be. */
    void await(Swaps.Turn turn, List<ModVersion> arriving, Runnable work) {
        List<Swaps.Build> next = builds(Stream.concat(
                shop.versions().live().values().stream().filter(version -> version.stage() == ModVersion.Stage.LIVE),
                arriving.stream()));
        Supplier<Boolean> look = () -> {
            if (!ready(turn, next)) {
                return false;
            }
            work.run();
            return true;
        };
        while (!shop.core().gate().callQuietly(look)) {
            if (closing) {
                throw new Refusal("", Problem.failed("The game was closed meanwhile.", "Try again."));
            }
            LockSupport.parkNanos(LOOK_NANOS);
        }
    }

    private static boolean ready(Swaps.Turn turn, List<Swaps.Build> next) {
        try {
            return turn.ready(next);
        } catch (Refused refused) {
            throw new Refusal("", Problem.failed(String.valueOf(refused.getMessage()), refused.fix()));
        }
    }
}
