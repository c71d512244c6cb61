package dev.underway.trench.engine.world;

import dev.underway.api.Id;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.StateSpec;
import dev.underway.trench.api.CreatureKilled;
import dev.underway.trench.api.CreatureKind;
import dev.underway.trench.api.CreatureSpec;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Instinct;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.terrain.Cell;
import dev.underway.trench.engine.terrain.Mover;
import dev.underway.trench.engine.terrain.Outline;
import dev.underway.trench.engine.terrain.Terrain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The creatures, and the stocking of the water around the players. */
public final class Creatures {
    private static final int LIMIT = 500;
    private static final int STOCK = 26;
    private static final int STOCKING_PERIOD = 20;
    private static final double OUT_OF_SIGHT = 45;
    private static final double STOCKED_RANGE = 70;
    private static final double FORGOTTEN_RANGE = 90;

    private final List<Creature> creatures = new ArrayList<>();

    /** Those that came from a save while their kind's mod was away. They wait for it, unseen. */
    private final List<Creature> dormant = new ArrayList<>();

    private final Platform platform;
    private final Terrain terrain;
    private final Effects effects;
    private final ExtensionPoint<Instinct> instincts;
    private final Roster<CreatureKind, CreatureSpec> kinds;
    private Map<Id, CreatureSpec> applied = Map.of();

    Creatures(Platform platform, Terrain terrain, Effects effects, Keeper keeper) {
        this.platform = platform;
        this.terrain = terrain;
        this.effects = effects;
        instincts = platform.extensionPoint(Instinct.class);
        kinds = new Roster<>(platform, "creature", CreatureKind.class, CreatureSpec.class, CreatureKind::spec);
        keeper.each(StateSpec.of("creature", new Saved()), this::save, (entity, saved) -> restore(entity));
    }

    public Map<Id, CreatureSpec> kinds() {
        return kinds.live();
    }

    public List<Creature> all() {
        return creatures.stream().filter(each -> each.entity().alive()).toList();
    }

    /** Nearest first. */
    List<Creature> near(Vec place, double distance) {
        return creatures.stream()
                .filter(each -> each.entity().alive() && each.gap(place) <= distance)
                .sorted(Comparator.comparingDouble(each -> each.gap(place)))
                .toList();
    }

    Entity spawn(Id kind, Vec place) {
        CreatureSpec spec = kinds.require(kind);
        if (!Terrain.holds(place)) {
            throw new IllegalArgumentException(kind + " cannot be spawned at " + place + ", which is outside the sea.");
        } else if (creatures.size() >= LIMIT) {
            throw new IllegalArgumentException("The sea already holds its limit of " + LIMIT + " creatures.");
        }
        Mover body = new Mover(place, new Outline(0, spec.radius()));
        Creature creature = new Creature(platform.entities().adopt(kind, body), body);
        if (creature.entity().alive()) {
            creature.follow(spec);
            creatures.add(creature);
        }
        return creature.entity();
    }

    /** Gives each creature its kind's new spec, and removes those whose kind has gone. */
    void followMods() {
        if (!applied.equals(kinds())) {
            applied = kinds();
            wake();
            for (Creature creature : List.copyOf(creatures)) {
                CreatureSpec spec = applied.get(creature.entity().kind());
                if (spec == null) {
                    creature.entity().remove();
                } else if (creature.entity().alive()) {
                    creature.follow(spec);
                }
            }
        }
    }

    private Optional<Saved> save(Entity entity) {
        return Stream.concat(creatures.stream(), dormant.stream())
                .filter(each -> each.entity().equals(entity))
                .findAny()
                .map(each -> new Saved());
    }

    private void restore(Entity entity) {
        dormant.add(new Creature(entity, entity.as(Mover.class).orElseThrow()));
        wake();
    }

    private void wake() {
        for (Creature creature : dormant) {
            CreatureSpec spec = kinds().get(creature.entity().kind());
            if (spec != null) {
                creature.follow(spec);
                creatures.add(creature);
            }
        }
        dormant.removeIf(each ->
                !each.entity().alive() || kinds().containsKey(each.entity().kind()));
        creatures.removeIf(each -> !each.entity().alive());
    }

    void step() {
        for (Creature creature : all()) {
            Entity entity = creature.entity();
            if (entity.alive()) {
                kinds.run(entity.kind(), CreatureKind::act, entity);
                Optional.ofNullable(applied.get(entity.kind()))
                        .flatMap(CreatureSpec::instinct)
                        .flatMap(instincts::find)
                        .filter(instinct -> entity.alive())
                        .ifPresent(instinct -> instinct.run(Instinct::act, entity));
            }
            if (entity.alive()) {
                swim(creature);
            }
        }
        creatures.removeIf(each -> !each.entity().alive());
    }

    private void swim(Creature creature) {
        Mover body = creature.body();
        body.move(terrain, creature.entity().get(Trench.SPEED));
        body.target(body.position().plus(body.velocity()));
        if (creature.entity().get(Trench.HULL) <= 0) {
            die(creature.entity(), body);
        }
    }

    private void die(Entity creature, Mover body) {
        effects.show(Effect.ring(body.position(), body.size() + 1.5, 0xD8F3FF));
        Optional.ofNullable(applied.get(creature.kind()))
                .flatMap(CreatureSpec::sound)
                .ifPresent(sound -> effects.show(Effect.sound(body.position(), sound)));
        platform.game().publish(new CreatureKilled(creature, body.position()));
        creature.remove();
    }

    /** How many creatures the water around the player is kept at. */
    private int population() {
        return STOCK;
    }

    /** Empty water is filled at once. After that, newcomers swim in one at a time from beyond the page's edge. */
    void stock(List<Craft> crew) {
        if (platform.now() % STOCKING_PERIOD != 1 || crew.isEmpty()) {
            return;
        }
        all().stream()
                .filter(each ->
                        crew.stream().allMatch(craft -> each.gap(craft.body().position()) > FORGOTTEN_RANGE))
                .forEach(each -> each.entity().remove());
        // The players take turns, so that a large crew costs a tick no more than a lone pilot.
        Vec player = crew.get((int) (platform.now() / STOCKING_PERIOD % crew.size()))
                .body()
                .position();
        int room = Math.min(population() - near(player, FORGOTTEN_RANGE).size(), LIMIT - creatures.size());
        int full = creatures.size() + room;
        boolean empty = all().isEmpty();
        RandomGenerator random = platform.game().random("creatures");
        for (int tries = empty ? 4 * population() : 4; tries > 0 && creatures.size() < full; tries--) {
            double distance = random.nextDouble(empty ? 8 : OUT_OF_SIGHT, STOCKED_RANGE);
            Vec place = player.plus(Vec.at(random.nextDouble(2 * Math.PI)).times(distance));
            if (Terrain.holds(place) && !terrain.solid(Cell.at(place))) {
                pick(place.y(), random.nextDouble()).ifPresent(kind -> spawn(kind, place));
            }
        }
    }

    private Optional<Id> pick(double depth, double luck) {
        double left = luck
                * kinds().values().stream()
                        .mapToDouble(spec -> spec.found().weightAt(depth))
                        .sum();
        for (Map.Entry<Id, CreatureSpec> kind : kinds().entrySet()) {
            left -= kind.getValue().found().weightAt(depth);
            if (left < 0) {
                return Optional.of(kind.getKey());
            }
        }
        return Optional.empty();
    }

    /** One creature. */
    public record Creature(Entity entity, Mover body) {
        private double gap(Vec place) {
            return body.position().distance(place) - body.size();
        }

        private void follow(CreatureSpec spec) {
            entity.stats().base(spec.stats());
            spec.tags().stream().sorted().forEach(entity::tag);
            body.outline(new Outline(0, spec.radius()));
        }
    }

    /** Marks an entity as a creature. */
    private record Saved() {}
}
