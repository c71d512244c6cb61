package dev.underway.modifiers;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.Ticks;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.modifier.Audience;
import dev.underway.kit.modifier.Modifier;
import dev.underway.kit.modifier.ModifierRelay;
import dev.underway.kit.modifier.ModifierSpec;
import dev.underway.kit.modifier.Modifiers;
import dev.underway.kit.mutator.Mutators;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Refusals;
import dev.underway.shared.stint.Roster;
import dev.underway.shared.stint.Stints;
import dev.underway.shared.stint.Visits;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The modifiers in play, and their instances on players. */
final class Instances implements Stints.Rules<Modifier> {
    /** Just after the roster has made the instances. */
    private static final Order BEFORE_HOOKS = Order.of(949);

    private final Mod mod;
    private final Entities entities;
    private final HostOptions options;
    private final EntityState<SavedModifier> saved;
    private final Roster<Active> roster;
    private final Stints<Modifier> stints;
    private final Visits<Modifier, Active> visits;

    Instances(Platform platform, Mod mod, HostOptions options) {
        this.mod = mod;
        this.options = options;
        entities = platform.entities();
        saved = mod.entityState(StateSpec.of("instance", SavedModifier.NONE));
        roster = new Roster<>(
                platform,
                mod,
                entity -> entity.parent()
                        .filter(player -> saved.has(entity))
                        .map(player -> new Active(this, entity, player, saved.get(entity))));
        visits = new Visits<>(roster, Active::place, Active[]::new);
        stints = new Stints<>(platform, this);
        roster.followMoves(mod, stints);
        mod.on(
                Pasted.class,
                BEFORE_HOOKS,
                event -> event.entities().stream()
                        .map(roster::get)
                        .filter(Objects::nonNull)
                        .forEach(Active::pasted));
        mod.every(Ticks.of(1), this::tick);
        stints.open(mod, Modifier.class, "modifier");
    }

    @Override
    public List<Id> wantedBy(Entity holder) {
        Active instance = roster.get(holder);
        return instance == null ? List.of() : List.of(instance.modifier());
    }

    @Override
    public Entity target(Entity holder) {
        return active(holder).player();
    }

    @Override
    public Order layer() {
        return Mutators.LAYER;
    }

    @Override
    public void starting(Bound<Modifier> stint) {
        active(stint.holder()).bind(stint.content());
    }

    @Override
    public void start(Modifier modifier, Bound<Modifier> stint) {
        modifier.added(active(stint.holder()), stint);
    }

    @Override
    public void stopping(Bound<Modifier> stint) {
        active(stint.holder()).bind(null);
    }

    @Override
    public void stop(Modifier modifier, Bound<Modifier> stint) {
        modifier.removed(active(stint.holder()), stint);
    }

    @Override
    public Object prepare(Modifier modifier, Spec<?> spec, Mod owner) {
        return options.prepare((ModifierSpec) spec, owner);
    }

    @Override
    public void arrived(List<Extension<Modifier>> content) {
        options.show(content, true);
    }

    @Override
    public void left(List<Extension<Modifier>> content) {
        options.show(content, false);
    }

    Mod mod() {
        return mod;
    }

    Stints<Modifier> stints() {
        return stints;
    }

    Visits<Modifier, Active> visits() {
        return visits;
    }

    void store(Entity entity, SavedModifier value) {
        saved.set(entity, value);
    }

    List<Active> all() {
        return roster.all().stream().filter(Active::present).toList();
    }

    List<Active> on(Entity player) {
        List<Active> found = roster.under(player);
        return found.isEmpty() ? found : found.stream().filter(Active::present).toList();
    }

    Optional<Active> find(long id) {
        return entities.find(id).map(roster::get).filter(Active::present);
    }

    /** Allocates nothing. */
    boolean acts(Entity player, Id modifier) {
        List<Entity> children = player.children();
        for (int index = 0; index < children.size(); index++) {
            Active instance = roster.get(children.get(index));
            if (instance != null
                    && instance.content() != null
                    && instance.modifier().equals(modifier)) {
                return true;
            }
        }
        return false;
    }

    /** Says whether the player can take one more. */
    Result room(Entity player, Extension<Modifier> modifier) {
        ModifierSpec spec = (ModifierSpec) modifier.spec();
        if (!stints.present(player)) {
            return Refusals.removed(player);
        }
        return spec.unique()
                        && on(player).stream()
                                .anyMatch(instance -> instance.modifier().equals(modifier.id()))
                ? Result.refused("The " + player.kind() + " " + player.id() + " has " + spec.name() + " already.")
                : Result.DONE;
    }

    Result add(Entity player, Id modifier, Audience audience, boolean dealt, Optional<Long> origin) {
        Extension<Modifier> content = stints.find(modifier).orElse(null);
        if (content == null) {
            return Refusals.unknown("a modifier", modifier);
        }
        Result room = room(player, content);
        if (room.done()) {
            Entity entity = entities.adopt(Modifiers.INSTANCE, null, player);
            boolean shared = audience == Audience.ALL_PEERS || origin.isPresent();
            saved.set(entity, SavedModifier.fresh(modifier, (ModifierSpec) content.spec(), dealt, origin, shared));
            // The peers hear of it before they hear of anything that its hook does.
            roster.admit(entity)
                    .filter(instance -> audience == Audience.ALL_PEERS)
                    .ifPresent(instance -> instance.relay(ModifierRelay.Type.ADDED));
            stints.match(entity, Cause.PLAY);
        }
        return room;
    }

    private void tick() {
        visits.walk((content, visit) -> content.run((modifier, now) -> modifier.tick(now.members()[now.at()]), visit));
    }

    private Active active(Entity holder) {
        return Objects.requireNonNull(roster.get(holder));
    }
}
