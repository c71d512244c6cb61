package dev.underway.crafting;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Scope;
import dev.underway.api.Ticks;
import dev.underway.api.Timer;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.Saving;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.craft.Recipe;
import dev.underway.shared.stint.Stints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The work in progress: a timer for each crafter, which stands still while its recipe is away. */
final class Jobs {
    /**
     * The state of one crafter. The ticks left are up to date only while its timer stands still, and in a save.
     *
     * @param ownRecipe false for an upgrade, whose mod the kit does not see come and go
     */
    record Work(Id recipe, boolean ownRecipe, long left, long total) {}

    private record Clock(Scope.Child scope, Timer timer) {}

    private final Mod mod;
    private final EntityState<Work> work;
    private final Stints<Recipe> recipes;
    private final Consumer<Entity> finish;
    private final Map<Entity, Clock> running = new HashMap<>();

    Jobs(Platform platform, Mod mod, Stints<Recipe> recipes, Consumer<Entity> finish) {
        this.mod = mod;
        this.recipes = recipes;
        this.finish = finish;
        work = mod.entityState(StateSpec.of("job", new Work(Id.of("underway:nothing"), true, 0, 0)));
        mod.on(EntityRemoving.class, event -> pause(event.entity()));
        mod.on(Saving.class, event -> event.entities().forEach(this::note));
        mod.on(Pasted.class, event -> event.entities().forEach(this::resume));
        mod.on(Loaded.class, event -> {
            running.values().forEach(clock -> clock.scope().cancel());
            running.clear();
            platform.entities().all().forEach(this::resume);
        });
    }

    Optional<Work> of(Entity crafter) {
        note(crafter);
        return work.has(crafter) ? Optional.of(work.get(crafter)) : Optional.empty();
    }

    void begin(Entity crafter, Plan plan) {
        long ticks = Math.max(1, plan.time().count());
        work.set(crafter, new Work(plan.id(), recipes.find(plan.id()).isPresent(), ticks, ticks));
        resume(crafter);
        recipes.match(crafter, Cause.PLAY);
    }

    void end(Entity crafter) {
        pause(crafter);
        work.clear(crafter);
        recipes.match(crafter, Cause.PLAY);
    }

    void lookAgainSoon(Entity crafter) {
        Optional.ofNullable(running.get(crafter))
                .ifPresent(clock -> clock.timer().start(Ticks.seconds(1)));
    }

    void pause(Set<Id> leaving) {
        List.copyOf(running.keySet()).stream()
                .filter(crafter -> leaving.contains(work.get(crafter).recipe()))
                .forEach(this::pause);
    }

    void resume(Entity crafter) {
        Work job = work.get(crafter);
        if (work.has(crafter)
                && !running.containsKey(crafter)
                && (!job.ownRecipe() || recipes.find(job.recipe()).isPresent())) {
            Scope.Child scope = mod.child("job-" + crafter.id());
            Timer timer = scope.timer("done", () -> finish.accept(crafter));
            timer.start(Ticks.of(job.left()));
            running.put(crafter, new Clock(scope, timer));
        }
    }

    private void pause(Entity crafter) {
        note(crafter);
        Optional.ofNullable(running.remove(crafter))
                .ifPresent(clock -> clock.scope().cancel());
    }

    private void note(Entity crafter) {
        Clock clock = running.get(crafter);
        if (clock != null) {
            work.update(
                    crafter,
                    job -> new Work(job.recipe(), job.ownRecipe(), clock.timer().remaining(), job.total()));
        }
    }
}
