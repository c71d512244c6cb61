package dev.underway.disasters;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.Scope;
import dev.underway.api.Ticks;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.Kinds;
import dev.underway.kit.disaster.Disaster;
import dev.underway.kit.disaster.DisasterInfo;
import dev.underway.kit.disaster.DisasterSpec;
import dev.underway.kit.disaster.Disasters;
import dev.underway.kit.mutator.Mutators;
import dev.underway.shared.stint.Blanket;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Phase;
import dev.underway.shared.stint.Stints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The disasters in play, and the course of the current one from its pick to its finish. */
final class Course implements Stints.Rules<Disaster> {
    /** The state of the world. Only this entity's disaster acts, so a pasted copy of it does nothing. */
    record Current(Optional<Entity> entity) {}

    private final Entities entities;
    private final State<Current> current;
    private final EntityState<DisasterInfo> saved;
    private final Stints<Disaster> stints;
    private final Map<Bound<Disaster>, Parts> parts = new HashMap<>();

    /** What one version of a disaster has set up so far. */
    private static final class Parts {
        @Nullable
        Phase sequence;

        @Nullable
        Phase run;
    }

    Course(Platform platform, Mod mod) {
        entities = platform.entities();
        current = mod.state(StateSpec.of("current", new Current(Optional.empty())));
        saved = mod.entityState(
                StateSpec.of("disaster", new DisasterInfo(Disasters.CURRENT, "", "", "", "", false, false, false)));
        stints = new Stints<>(platform, this);
        mod.on(Loaded.class, Order.of(1000), event -> parts.clear());
        stints.open(mod, Disaster.class, "disaster");
    }

    static DisasterSpec spec(Extension<Disaster> disaster) {
        return (DisasterSpec) disaster.spec();
    }

    @Override
    public List<Id> wantedBy(Entity holder) {
        return holder.equals(entity()) ? List.of(saved.get(holder).id()) : List.of();
    }

    @Override
    public Order layer() {
        return Mutators.LAYER;
    }

    @Override
    public void starting(Bound<Disaster> stint) {
        DisasterInfo last = saved.get(stint.holder());
        saved.set(stint.holder(), describe(stint.content(), last.announced(), last.started()));
        parts.put(stint, new Parts());
    }

    @Override
    public void start(Disaster disaster, Bound<Disaster> stint) {
        setUp(stint);
    }

    /** In a swap the scopes are left for the kernel to end, which hands their timers to the next version. */
    @Override
    public void stopping(Bound<Disaster> stint) {
        Parts ending = parts.remove(stint);
        if (ending != null && ending.sequence != null && stint.cause() == Cause.PLAY) {
            ending.sequence.scope().cancel();
        }
    }

    @Override
    public void stop(Disaster disaster, Bound<Disaster> stint) {
        if (saved.get(stint.holder()).started()) {
            disaster.finished(stint);
        }
    }

    Stints<Disaster> stints() {
        return stints;
    }

    Optional<DisasterInfo> info() {
        Entity entity = entity();
        if (entity == null) {
            return Optional.empty();
        }
        DisasterInfo last = saved.get(entity);
        return Optional.of(stints.of(entity).isEmpty() ? changed(last, last.announced(), last.started(), true) : last);
    }

    /** If a finish hook has chosen a disaster meanwhile, this one takes its place. */
    void begin(Extension<Disaster> disaster) {
        Entity entity = entities.adopt(Disasters.CURRENT, null);
        saved.set(entity, describe(disaster, false, false));
        makeCurrent(Optional.of(entity));
        stints.match(entity, Cause.PLAY);
    }

    void finish() {
        if (current.get().entity().isPresent()) {
            makeCurrent(Optional.empty());
        }
    }

    void advance(boolean announce, boolean start) {
        Entity entity = entity();
        if (entity != null) {
            saved.update(entity, last -> changed(last, last.announced() || announce, last.started() || start, false));
            stints.of(entity).forEach(this::setUp);
        }
    }

    /** Allocates nothing. A disaster that fails to answer holds nobody back. */
    boolean travelAllowed() {
        Entity entity = entity();
        List<Bound<Disaster>> acting = entity == null || !saved.get(entity).started() ? List.of() : stints.of(entity);
        return acting.isEmpty() || acting.get(0).content().call(Disaster::travelAllowed, true);
    }

    private void makeCurrent(Optional<Entity> next) {
        Optional<Entity> last = current.get().entity();
        current.set(new Current(next));
        last.ifPresent(Entity::remove);
    }

    /** Either hook may start or finish the disaster, so each step looks afresh. */
    private void setUp(Bound<Disaster> stint) {
        Extension<Disaster> content = stint.content();
        Parts made = parts.get(stint);
        if (made != null && made.sequence == null && saved.get(stint.holder()).announced()) {
            made.sequence = stint.phase("sequence");
            content.run(Disaster::sequence, made.sequence);
        }
        made = parts.get(stint);
        if (made != null && made.run == null && saved.get(stint.holder()).started()) {
            made.run = stint.phase("reach");
            reach(made.run, stint);
            content.run(Disaster::started, stint);
        }
    }

    private void reach(Scope scope, Bound<Disaster> stint) {
        Extension<Disaster> content = stint.content();
        Kinds kinds = spec(content).affects();
        if (!kinds.equals(Kinds.NONE)) {
            Blanket.spread(scope, entities, kinds, stats -> content.call(Disaster::change, stats, stats));
            scope.every(Ticks.seconds(1), () -> {
                List<Entity> all = entities.all();
                for (int index = 0; index < all.size() && stint.holder().alive(); index++) {
                    Entity entity = all.get(index);
                    if (entity.alive() && kinds.includes(entity)) {
                        content.run(Disaster::eachSecond, entity);
                    }
                }
            });
        }
    }

    /** A game that removes the disaster's entity has finished it. */
    private @Nullable Entity entity() {
        Entity entity = current.get().entity().orElse(null);
        return entity != null && stints.present(entity) ? entity : null;
    }

    private static DisasterInfo describe(Extension<Disaster> disaster, boolean announced, boolean started) {
        DisasterSpec spec = spec(disaster);
        return new DisasterInfo(
                disaster.id(),
                spec.name(),
                spec.description(),
                spec.firstLine(),
                spec.secondLine(),
                announced,
                started,
                false);
    }

    private static DisasterInfo changed(DisasterInfo info, boolean announced, boolean started, boolean placeholder) {
        return new DisasterInfo(
                info.id(),
                info.name(),
                info.description(),
                info.firstLine(),
                info.secondLine(),
                announced,
                started,
                placeholder);
    }
}
