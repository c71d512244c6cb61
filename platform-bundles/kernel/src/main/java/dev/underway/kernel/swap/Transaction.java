package dev.underway.kernel.swap;

import dev.underway.kernel.plan.Plan;
import dev.underway.kernel.plan.Planner;
import dev.underway.kernel.plan.Relations;
import dev.underway.kernel.plan.Standing;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.version.ModVersion;
import dev.underway.kernel.version.ModVersion.Stage;
import dev.underway.kernel.version.Versions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The way of one change, in its six steps. Worker thread. */
final class Transaction {
    private final Workshop shop;
    private final Ledger ledger;
    private final Switchover switchover;
    private final Standing before;
    private final Map<String, ModVersion> live = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** Undoes the steps so far, and says so. Each step puts its own in place. */
    private Function<Refusal, Report> giveUp;

    Transaction(Workshop shop, Ledger ledger, Action action, Switchover switchover) {
        this.shop = shop;
        this.ledger = ledger;
        this.switchover = switchover;
        this.before = ledger.standing();

        this.giveUp = refusal -> Report.refused(action, ledger.standing(), refusal);
    }

    Report run(Function<Standing, Wish> inspection) {
        try {
            Wish wish = inspect(inspection);
            Plan plan = plan(wish);
            Staged staged = stage(wish, plan);
            commit(wish, plan, staged);
            retire(plan, staged);
            // Probation is the game thread's. It began in the commit's own gap, and Supervisor carries it on.
            return done(wish, plan, staged);
        } catch (RuntimeException | Error failure) {
            return giveUp.apply(Refusal.of(failure));
        }
    }

    private Wish inspect(Function<Standing, Wish> inspection) {
        Wish wish = inspection.apply(before);
        switchover.begin();
        live.putAll(shop.versions().live());
        giveUp = refusal -> new Report(wish, before, live.keySet()).refused(refusal, before, notes, 0);
        shop.requests().begun();
        shop.doorkeeper()
                .admit(
                        before.installed(),
                        wish.wanted().installed(),
                        shop.requests().acceptsNewSigners());
        return wish;
    }

    private Plan plan(Wish wish) {
        Standing wanted = Relations.apply(
                wish.wanted(), live.keySet(), wish.start(), shop::declarationOf, shop.platformVersion());
        Map<String, Artifact> running = new HashMap<>(2 * live.size());
        live.forEach((mod, version) -> running.put(mod, version.artifact()));
        return new Planner(wanted, running, shop.bundlesWithin(wanted.installed()), this::usersOf)
                .plan(wish.start(), wish.strict());
    }

    private Staged stage(Wish wish, Plan plan) {
        List<ModVersion> leaving = Versions.inStartOrder(
                plan.leaving().stream().map(this::liveVersion).toList());
        Staging staging = new Staging(shop, plan.required(), new Shortfalls(shop, before.installed(), plan.wanted()));
        leaving.forEach(version -> version.move(Stage.LIVE, Stage.LEAVING));
        giveUp = refusal -> {
            staging.discard();
            leaving.forEach(version -> version.move(Stage.LEAVING, Stage.LIVE));
            ledger.dropPrepared();
            notes.addAll(switchover.notes());
            return new Report(wish, before, plan.leaving())
                    .refused(refusal, ledger.standing(), notes, switchover.pauseNanos());
        };
        ledger.prepare(wish.wanted().installed());
        staging.install(plan.arriving(), wish.adopted());
        if (!plan.stopFirst()) {
            staging.start();
        }
        ledger.awaitPrepared();
        return new Staged(leaving, staging);
    }

    private void commit(Wish wish, Plan plan, Staged staged) {
        Function<List<ModVersion>, Trial> probation =
                arriving -> new Trial(wish, before.installed(), live.keySet(), arriving);
        if (plan.stopFirst()) {
            switchover.commitStoppingFirst(staged.leaving(), staged.staging(), wish.states(), probation);
        } else {
            switchover.commit(staged.leaving(), staged.staging(), wish.states(), probation);
        }
        giveUp = refusal -> Report.refused(wish.action(), ledger.standing(), refusal);
        notes.addAll(switchover.notes());
        ledger.publish(plan.wanted()
                        .cleared(staged.started())
                        .with(staged.staging().dropped()))
                .ifPresent(notes::add);
    }

    private void retire(Plan plan, Staged staged) {
        if (!plan.stopFirst()) {
            notes.addAll(shop.retirement().retire(staged.leaving()));
        }
    }

    private Report done(Wish wish, Plan plan, Staged staged) {
        Map<String, Problem> leftOut = new LinkedHashMap<>(plan.wanted().barred());
        leftOut.keySet()
                .removeIf(mod ->
                        before.barred().containsKey(mod) && !wish.subjects().contains(mod));
        leftOut.putAll(staged.staging().dropped());
        return new Report(wish, before, plan.leaving())
                .done(ledger.standing(), staged.started(), leftOut, notes, switchover.pauseNanos());
    }

    private Set<String> usersOf(String mod) {
        return shop.wiring().usersOf(liveVersion(mod)).stream()
                .filter(user -> user.owner().live())
                .map(ModVersion::id)
                .collect(Collectors.toSet());
    }

    private ModVersion liveVersion(String mod) {
        return Objects.requireNonNull(live.get(mod));
    }

    /** The versions that go, and those that stand ready beside them. */
    private record Staged(List<ModVersion> leaving, Staging staging) {
        List<String> started() {
            return staging.versions().stream().map(ModVersion::id).toList();
        }
    }
}
