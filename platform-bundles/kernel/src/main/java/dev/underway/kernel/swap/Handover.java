package dev.underway.kernel.swap;

import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.state.Memory;
import dev.underway.kernel.state.UnreadableState;
import dev.underway.kernel.version.Core;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.ModVersion.Stage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One mod's state and timers on their way from a version that leaves to one that arrives. Game thread. */
final class Handover {
    private final Core core;
    private final String mod;
    private @Nullable ModVersion old;
    private @Nullable ModVersion next;
    private @Nullable Memory override;
    private @Nullable Memory taken;
    private long changesWhenTaken;
    private @Nullable Runnable putInPlace;
    private @Nullable Runnable cancelLateRegistrations;

    Handover(Core core, String mod) {
        this.core = core;
        this.mod = mod;
    }

    void from(ModVersion version) {
        old = version;
    }

    void to(ModVersion version, @Nullable Memory startFrom) {
        next = version;
        override = startFrom;
    }

    /** The state as the old version left it. */
    Memory taken() {
        return Objects.requireNonNull(taken);
    }

    /** Takes the state and migrates it, unless that is done and nothing has been written since. Changes nothing. */
    void migrate() {
        long changes = old == null ? 0 : old.handle().declarations().changes();
        if (taken != null && changes == changesWhenTaken) {
            return;
        }
        changesWhenTaken = changes;
        taken = core.state().take(mod);
        if (next != null) {
            try {
                putInPlace = next.handle().declarations().read(startingState());
            } catch (UnreadableState unreadable) {
                throw new Refusal(
                        mod,
                        Problem.failed(
                                Problem.sentence(String.valueOf(unreadable.getMessage())),
                                "The state is unharmed. Its author must add or correct the migration."),
                        Faults.trace(unreadable));
            }
        }
    }

    void rememberTimers() {
        if (old != null) {
            core.scheduler().carried().remember(old.lifetime());
        }
    }

    void stopOld() {
        if (old != null) {
            old.lifetime().suspend();
            if (next == null) {
                core.state().put(mod, taken(), null);
            }
        }
    }

    void startNext() {
        if (next != null) {
            Objects.requireNonNull(putInPlace).run();
            core.state().put(mod, startingState(), next.handle().declarations());
            cancelLateRegistrations = next.lifetime().mark();
            next.lifetime().resume();
        }
    }

    void runStartHooks() {
        if (next != null) {
            next.handle().runStartHooks();
        }
    }

    /** Enters the change among the live versions, once nothing can fail any more. */
    void record(Map<String, ModVersion> live) {
        if (next != null) {
            live.put(mod, next);
            next.move(Stage.STAGED, Stage.LIVE);
        } else {
            live.remove(mod, old);
        }
        if (old != null) {
            old.retire();
        }
    }

    /** The old version's own records were never touched, so it needs only to be switched on again. */
    void undo() {
        if (next != null && cancelLateRegistrations != null) {
            cancelLateRegistrations.run();
            next.lifetime().suspend();
        }
        core.scheduler().carried().rewind(mod);
        core.state().put(mod, taken(), old == null ? null : old.handle().declarations());
        if (old != null) {
            old.lifetime().resume();
        }
    }

    void finish() {
        if ((next != null && next.owner().live()) || (old != null && old.owner().live())) {
            core.scheduler().carried().forget(mod);
        }
    }

    List<String> notes() {
        return next == null ? List.of() : next.handle().declarations().setAside(startingState());
    }

    private Memory startingState() {
        return override == null ? taken() : override;
    }
}
