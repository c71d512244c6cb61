package dev.underway.abilities;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.Ticks;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.ability.Abilities;
import dev.underway.kit.ability.Ability;
import dev.underway.kit.ability.AbilitySpec;
import dev.underway.kit.mutator.Mutators;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Roster;
import dev.underway.shared.stint.Stints;
import dev.underway.shared.stint.Visits;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The abilities in play, and the entities that hold them. */
final class Holdings implements Stints.Rules<Ability> {
    private final Mod mod;
    private final Entities entities;
    private final Enrolment enrolment;
    private final EntityState<SavedAbility> saved;
    private final Sights sights;
    private final Roster<Held> roster;
    private final Stints<Ability> stints;
    private final Visits<Ability, Held> visits;

    Holdings(Platform platform, Mod mod) {
        this.mod = mod;
        entities = platform.entities();
        saved = mod.entityState(StateSpec.of("held", SavedAbility.NONE));
        sights = new Sights(mod);
        roster = new Roster<>(
                platform,
                mod,
                entity -> entity.parent()
                        .filter(user -> saved.has(entity))
                        .map(user -> new Held(this, entity, user, saved.get(entity))));
        visits = new Visits<>(roster, Held::place, Held[]::new);
        stints = new Stints<>(platform, this);
        enrolment = new Enrolment(mod, entities, this);
        roster.followMoves(mod, stints);
        mod.every(Ticks.of(1), this::tick);
        stints.open(mod, Ability.class, "ability");
    }

    @Override
    public List<Id> wantedBy(Entity holder) {
        Held held = roster.get(holder);
        return held == null ? List.of() : List.of(held.ability());
    }

    @Override
    public Entity target(Entity holder) {
        return held(holder).user();
    }

    @Override
    public Order layer() {
        return Mutators.LAYER;
    }

    @Override
    public void starting(Bound<Ability> stint) {
        held(stint.holder()).bind(stint);
    }

    @Override
    public void start(Ability ability, Bound<Ability> stint) {
        Held held = held(stint.holder());
        ability.gained(held, stint);
        held.setUpEffect();
    }

    @Override
    public void stopping(Bound<Ability> stint) {
        held(stint.holder()).bind(null);
    }

    @Override
    public void stop(Ability ability, Bound<Ability> stint) {
        Held held = held(stint.holder());
        if (stint.cause() == Cause.PLAY) {
            held.endEffect(stint);
        }
        ability.lost(held, stint);
    }

    @Override
    public void left(List<Extension<Ability>> content) {
        enrolment.takeBack(content);
    }

    @Override
    public void changed() {
        enrolment.contentChanged();
    }

    Mod mod() {
        return mod;
    }

    Sights sights() {
        return sights;
    }

    Enrolment enrolment() {
        return enrolment;
    }

    Stints<Ability> stints() {
        return stints;
    }

    Roster<Held> roster() {
        return roster;
    }

    Visits<Ability, Held> visits() {
        return visits;
    }

    void store(Entity entity, SavedAbility value) {
        saved.set(entity, value);
    }

    Optional<Held> find(Entity user, Id ability) {
        return roster.under(user).stream()
                .filter(held -> held.ability().equals(ability))
                .findFirst();
    }

    /** Empty if a listener removed it at once. */
    Optional<Held> add(Entity user, Extension<Ability> ability, boolean given, Cause cause) {
        Entity entity = entities.adopt(Abilities.HELD, null, user);
        saved.set(
                entity,
                SavedAbility.fresh(
                        ability.id(),
                        given,
                        ((AbilitySpec) ability.spec()).firstCooldown().count()));
        Optional<Held> held = roster.admit(entity);
        stints.match(entity, cause);
        return held;
    }

    private void tick() {
        enrolment.tick();
        visits.walk(Holdings::askCondition);
    }

    private static void askCondition(Extension<Ability> content, Visits<Ability, Held> visit) {
        boolean resting = content.call((ability, now) -> ability.paused(now.members()[now.at()]), visit, false);
        if (resting != visit.marked()) {
            visit.members()[visit.at()].rest(resting);
        }
    }

    private Held held(Entity holder) {
        return Objects.requireNonNull(roster.get(holder));
    }
}
