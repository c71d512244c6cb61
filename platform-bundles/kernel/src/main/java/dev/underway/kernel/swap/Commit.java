package dev.underway.kernel.swap;

import dev.underway.kernel.content.Offering;
import dev.underway.kernel.content.Rearrangement;
import dev.underway.kernel.guard.Fault;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.state.Memory;
import dev.underway.kernel.version.Core;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.Versions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The commit step. It is prepared on any thread and run on the game thread, between ticks, where it does as little as
 * it can. A failure undoes the steps so far, and throws {@link Refusal}.
 *
 * <p>It runs too seldom to be in the processor's caches, so its cost is the number of methods that it enters. That is
 * why it loops over arrays, and makes its lambdas ahead.
 */
public final class Commit {
    private final Core core;
    private final Versions versions;
    private final Consumer<Fault> supervisor;
    private final List<ModVersion> leaving;
    private final List<ModVersion> arriving;
    private final List<Offering> going = new ArrayList<>();
    private final List<Offering> coming = new ArrayList<>();
    private final Map<String, Handover> byMod = new LinkedHashMap<>();
    private final Handover[] handovers;
    private final Consumer<Fault> onFault = this::fault;
    private final BooleanSupplier sound = this::sound;
    private final Consumer<List<Owner>> onKindFailure = this::kindFailed;
    private int pointsDescribed;
    private Derived derived;
    private Rearrangement content;
    private @Nullable Refusal failure;

    /** A change of versions. */
    public static Commit of(
            Workshop shop,
            Consumer<Fault> supervisor,
            List<ModVersion> leaving,
            List<ModVersion> arriving,
            Map<String, Memory> states) {
        return new Commit(shop, supervisor, leaving, arriving, states, List.of(), List.of());
    }

    /** A change of the services of versions that stay. */
    public static Commit ofServices(
            Workshop shop, Consumer<Fault> supervisor, List<Offering> going, List<Offering> coming) {
        return new Commit(shop, supervisor, List.of(), List.of(), Map.of(), going, coming);
    }

    private Commit(
            Workshop shop,
            Consumer<Fault> supervisor,
            List<ModVersion> leaving,
            List<ModVersion> arriving,
            Map<String, Memory> states,
            List<Offering> servicesGoing,
            List<Offering> servicesComing) {
        this.core = shop.core();
        this.versions = shop.versions();
        this.supervisor = supervisor;
        this.leaving = leaving;
        this.arriving = arriving;
        going.addAll(servicesGoing);
        coming.addAll(servicesComing);
        for (ModVersion version : arriving) {
            handover(version).to(version, states.get(version.id()));
            coming.addAll(version.offerings());
        }
        for (ModVersion version : leaving) {
            handover(version).from(version);
            going.addAll(version.offerings());
        }
        this.handovers = byMod.values().toArray(Handover[]::new);
        this.derived = new Derived(core, leaving, arriving);
        this.content = rearrange();
    }

    public void run() {
        if (!derived.current()) {
            derived = new Derived(core, leaving, arriving);
            content = rearrange();
        } else if (pointsDescribed != core.points().count() || !content.current()) {
            content = rearrange();
        }
        // Tried before anything is detached, so that a migration that throws disturbs nothing.
        for (Handover handover : handovers) {
            handover.migrate();
        }
        core.guard().committing(onFault);
        try {
            for (Handover handover : handovers) {
                handover.rememberTimers();
            }
            content.detachOld();
            try {
                switchOver();
            } catch (Refusal refusal) {
                content.detachNew();
                for (Handover handover : handovers) {
                    handover.undo();
                }
                derived.undo();
                content.restoreOld();
                throw refusal;
            }
        } finally {
            core.guard().committing(null);
            for (Handover handover : handovers) {
                handover.finish();
            }
        }
        for (Handover handover : handovers) {
            handover.record(versions.live());
        }
        derived.committed();
    }

    Memory taken(String mod) {
        return Objects.requireNonNull(byMod.get(mod)).taken();
    }

    List<String> notes() {
        return Stream.of(handovers)
                .flatMap(handover -> handover.notes().stream())
                .toList();
    }

    private void switchOver() {
        // Removal hooks may have written state.
        for (Handover handover : handovers) {
            handover.migrate();
        }
        for (Handover handover : handovers) {
            handover.stopOld();
        }
        for (Handover handover : handovers) {
            handover.startNext();
        }
        derived.show();
        content.showNew();
        for (Handover handover : handovers) {
            if (failure == null) {
                handover.runStartHooks();
            }
        }
        content.attachNew(sound, onKindFailure);
        if (failure != null) {
            throw failure;
        }
    }

    private boolean sound() {
        return failure == null;
    }

    /** Staging has described the content already, unless the game has declared a point since. */
    private Rearrangement rearrange() {
        pointsDescribed = core.points().count();
        Set<Offering> out = new LinkedHashSet<>(going);
        out.addAll(derived.going());
        Set<Offering> in = new LinkedHashSet<>(coming);
        derived.going().forEach(in::remove);
        in.addAll(derived.coming());
        core.points().describe(in);
        return core.points().rearrange(out, in);
    }

    /** A leaving version's fault is only logged: a broken removal hook must not make a mod impossible to remove. */
    private void fault(Fault fault) {
        String fix = fault.fix();
        if (fix != null && !arriving.isEmpty()) {
            // A newcomer's patch can spoil the def of a mod that stays.
            String culprit = owns(arriving, fault.owner())
                    ? fault.owner().id()
                    : arriving.get(0).id();
            failure = failure != null
                    ? failure
                    : new Refusal(culprit, Problem.failed(Problem.sentence(fault.text()), fix));
        } else if (!owns(arriving, fault.owner()) && !owns(leaving, fault.owner())) {
            supervisor.accept(fault);
        } else if (failure == null && owns(arriving, fault.owner())) {
            failure =
                    new Refusal(fault.owner().id(), Problem.failed(Problem.sentence(fault.text()), Problem.ASK_AUTHOR));
        }
    }

    private void kindFailed(List<Owner> owners) {
        owners.stream()
                .filter(owner -> owns(arriving, owner))
                .forEach(owner -> fault(new Fault(owner, "the game failed to take its content", false)));
    }

    private Handover handover(ModVersion version) {
        return byMod.computeIfAbsent(version.id(), mod -> new Handover(core, mod));
    }

    private static boolean owns(List<ModVersion> versions, Owner owner) {
        return versions.stream().anyMatch(version -> version.owner().equals(owner));
    }
}
