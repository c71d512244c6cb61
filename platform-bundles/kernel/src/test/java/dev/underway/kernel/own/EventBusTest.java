package dev.underway.kernel.own;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Cancellable;
import dev.underway.api.Registration;
import dev.underway.kernel.guard.Fault;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.guard.Watchdog;
import dev.underway.kernel.log.Journal;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule holds for an event that is rare, and for one that is so frequent that its listeners are unrolled. */
class EventBusTest {
    private static final int HOT = 2_500;

    private final Journal journal = new Journal(Path.of("target", "events-log"), line -> {});
    private final Machinery machinery = Machinery.around(journal);
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> heard = new ArrayList<>();

    private static final class Hit extends Cancellable {
        final boolean real;

        Hit(boolean real) {
            this.real = real;
        }
    }

    @AfterEach
    void close() {
        journal.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, HOT})
    void everyListenerHearsInOrderWhateverAnotherThrows(int before) {
        List<String> ids =
                IntStream.range(10, 40).mapToObj(number -> "mod" + number).toList();
        ids.forEach(id -> listen(mod(id), hit -> {
            if (id.equals("mod21")) {
                throw new IllegalStateException("broken");
            }
        }));

        publishAfter(before);

        assertThat(heard).isEqualTo(ids);
        assertThat(faults).extracting(fault -> fault.owner().id()).containsExactly("mod21");
        assertThat(machinery.gate().insideHook()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, HOT})
    void whatAListenerEndsIsNotCalledForTheSameEvent(int before) {
        Lifetime muted = mod("c");
        Registration cancelled = listen(mod("b"), hit -> {});
        listen(muted, hit -> {});
        listen(mod("a"), hit -> {
            cancelled.cancel();
            muted.owner().mute();
        });
        listen(mod("d"), Hit::cancel);
        listen(mod("e"), hit -> {});

        publishAfter(before);

        assertThat(heard).containsExactly("a", "d");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, HOT})
    void aListenerThatHangsIsStoppedAndTheNextIsGuardedStill(int before) {
        List<Boolean> guarded = new ArrayList<>();
        listen(mod("a"), hit -> {});
        listen(mod("b"), hit -> {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            Thread.interrupted();
        });
        listen(mod("c"), hit -> guarded.add(machinery.gate().insideHook()));
        IntStream.range(0, before).forEach(round -> machinery.events().publish(new Hit(false)));

        try (Watchdog unused = new Watchdog(
                machinery.guard(), machinery.gate(), machinery.brakes(), journal, () -> 0, Duration.ofMillis(300))) {
            publishAfter(0);
        }

        assertThat(faults).extracting(fault -> fault.owner().id()).containsExactly("b");
        assertThat(guarded).containsExactly(true);
    }

    @Test
    void unrolledCodeHoldsNoListenerThatHasGone() {
        listen(mod("stays"), hit -> {});
        Lifetime leaves = mod("leaves");
        WeakReference<Object> listener = listenWeakly(leaves);
        List<Boolean> unrolled = new ArrayList<>();
        listen(
                mod("looks"),
                hit -> unrolled.add(StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                        .walk(frames ->
                                frames.anyMatch(frame -> frame.getClassName().contains("Unrolled")))));
        publishAfter(HOT);

        leaves.end();
        for (int attempt = 0; attempt < 10 && !listener.refersTo(null); attempt++) {
            System.gc();
        }

        assertThat(unrolled).containsExactly(true);
        assertThat(listener.get()).isNull();
    }

    private WeakReference<Object> listenWeakly(Lifetime mod) {
        List<Hit> own = new ArrayList<>();
        listen(mod, own::add);
        return new WeakReference<>(own);
    }

    private Lifetime mod(String id) {
        machinery.guard().reportTo(faults::add);
        Lifetime lifetime = new Lifetime(machinery, Owner.ofMod(id, "1"));
        lifetime.resume();
        return lifetime;
    }

    private Registration listen(Lifetime mod, Consumer<Hit> action) {
        return mod.scope().on(Hit.class, hit -> {
            if (hit.real) {
                heard.add(mod.owner().id());
                action.accept(hit);
            }
        });
    }

    private void publishAfter(int others) {
        IntStream.range(0, others).forEach(round -> machinery.events().publish(new Hit(false)));
        machinery.events().publish(new Hit(true));
    }
}
