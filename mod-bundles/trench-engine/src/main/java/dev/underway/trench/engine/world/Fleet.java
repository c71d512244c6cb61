package dev.underway.trench.engine.world;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.option.Keyboard;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.module.Construct;
import dev.underway.kit.upgrade.VehicleKind;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Submarine;
import dev.underway.trench.api.SubmarineSpec;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.terrain.Mover;
import dev.underway.trench.engine.terrain.Outline;
import dev.underway.trench.engine.terrain.Terrain;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The player's vehicles: at most one of each kind, of which one is piloted. */
public final class Fleet {
    static final String NO_VEHICLE = "There is no vehicle. Install or enable a mod that has one, such as trench.";

    private final Map<Id, Craft> crafts = new LinkedHashMap<>();
    private final Entities entities;
    private final Kit kit;
    private final Terrain terrain;
    private final Effects effects;
    private final Roster<Submarine, SubmarineSpec> kinds;
    private Map<Id, SubmarineSpec> applied = Map.of();
    private @Nullable Craft piloted;

    Fleet(Platform platform, Kit kit, Terrain terrain, Effects effects, Keeper keeper) {
        this.entities = platform.entities();
        this.kit = kit;
        this.terrain = terrain;
        this.effects = effects;
        kinds = new Roster<>(platform, "vehicle", Submarine.class, SubmarineSpec.class);
        EntityState<Craft.Saved> saved = keeper.each(
                StateSpec.of("vehicle", Craft.Saved.BLANK),
                entity -> owning(entity)
                        .filter(craft -> craft.entity().equals(entity))
                        .map(Craft::save),
                this::restore);
        keeper.whole(
                StateSpec.of("pilot", new Pilot(Optional.empty())),
                () -> new Pilot(piloted().map(Craft::entity)),
                pilot -> piloted = pilot.aboard().flatMap(this::owning).orElse(null));
        platform.game().on(Loaded.class, Keeper.FIRST, event -> declare(entities.all(), saved));
        platform.game().on(Pasted.class, Keeper.FIRST, event -> declare(event.entities(), saved));
    }

    Keyboard keyboard() {
        return kit.keyboard();
    }

    public Map<Id, SubmarineSpec> kinds() {
        return kinds.live();
    }

    public List<Craft> all() {
        return crafts.values().stream().filter(craft -> craft.entity().alive()).toList();
    }

    public Optional<Craft> piloted() {
        return Optional.ofNullable(piloted).filter(craft -> craft.entity().alive());
    }

    /** The vehicle that an entity is, or is a part of. */
    Optional<Craft> owning(Entity entity) {
        Optional<Craft> own = Optional.ofNullable(crafts.get(entity.kind()))
                .filter(craft -> craft.entity().equals(entity));
        return own.or(() -> entity.parent().flatMap(this::owning));
    }

    /** Gives each vehicle its kind's new spec, and sees that the player has one. */
    void followMods() {
        if (!applied.equals(kinds())) {
            applied = kinds();
            applied.forEach((kind, spec) -> {
                kit.upgrades().declare(slotsOf(kind, spec));
                existing(kind).ifPresent(craft -> craft.follow(spec, entities));
            });
        }
        if (piloted().isEmpty() && !applied.isEmpty()) {
            board(applied.keySet().iterator().next());
        }
    }

    /** Moves the player to their vehicle of this kind. If they have none, one is built beside them. */
    Craft board(Id kind) {
        Craft next = existing(kind).orElseGet(() -> build(kind, kinds.require(kind)));
        piloted().filter(last -> !last.equals(next)).ifPresent(last -> {
            last.body().steer(Vec.ZERO);
            last.vehicle().pilotLeft();
        });
        piloted = next;
        return next;
    }

    void step() {
        for (Craft craft : all()) {
            craft.step(terrain);
            if (craft.entity().alive() && craft.entity().get(Trench.HULL) <= 0) {
                craft.tow(terrain.start());
                effects.show(Effect.label(terrain.start(), "Towed to the surface", 0xFF8A7A)
                        .lasting(Ticks.seconds(3)));
            }
        }
    }

    /** The kit must know a kind's slots before it puts parts back into them. */
    private void declare(List<Entity> arrived, EntityState<Craft.Saved> saved) {
        arrived.stream().filter(saved::has).forEach(entity -> {
            Id kind = entity.kind();
            kit.upgrades()
                    .declare(slotsOf(
                            kind, kinds().getOrDefault(kind, saved.get(entity).spec(kind))));
        });
    }

    /** One that is pasted takes the place of the vehicle of its kind. */
    private void restore(Entity entity, Craft.Saved saved) {
        Craft craft = new Craft(
                Assembly.of(entity, saved.assembly()),
                kit.upgrades().vehicle(entity),
                kit.modules().construct(entity).orElseThrow(),
                saved.spec(entity.kind()));
        craft.restore(saved);
        existing(entity.kind()).ifPresent(last -> {
            piloted = last.equals(piloted) ? craft : piloted;
            last.entity().remove();
        });
        enlist(craft);
        Optional.ofNullable(kinds().get(entity.kind())).ifPresent(spec -> craft.follow(spec, entities));
    }

    /** As the newest, which is also its place after a load. */
    private void enlist(Craft craft) {
        crafts.remove(craft.entity().kind());
        crafts.put(craft.entity().kind(), craft);
    }

    private Optional<Craft> existing(Id kind) {
        return Optional.ofNullable(crafts.get(kind))
                .filter(craft -> craft.entity().alive());
    }

    private Craft build(Id kind, SubmarineSpec spec) {
        Mover body = berth(Outline.around(spec.blueprint()));
        Entity entity = entities.adopt(kind, body);
        entity.stats().base(spec.stats());
        Assembly assembly = new Assembly(entity, body);
        Construct construct = kit.modules().assemble(assembly.build(entities, spec.blueprint()));
        Craft craft = new Craft(assembly, kit.upgrades().vehicle(entity), construct, spec);
        enlist(craft);
        spec.loadout().forEach(craft.vehicle()::mount);
        return craft;
    }

    /** A body in the nearest open water on rings around the player, or at the start if there is none. */
    private Mover berth(Outline outline) {
        return piloted().stream()
                .flatMap(craft -> IntStream.range(8, 8 * 10)
                        .mapToObj(spot -> craft.body()
                                .position()
                                .plus(Vec.at((2 + spot) * Math.PI / 4).times(7 * Math.floorDiv(spot, 8)))))
                .filter(Terrain::holds)
                .map(place -> new Mover(place, outline))
                .filter(body -> !body.touchesRock(terrain))
                .findFirst()
                .orElseGet(() -> new Mover(terrain.start(), outline));
    }

    private static VehicleKind slotsOf(Id kind, SubmarineSpec spec) {
        String[] names =
                IntStream.rangeClosed(1, spec.slots()).mapToObj(String::valueOf).toArray(String[]::new);
        return VehicleKind.of(kind, names).withArms().energy(Trench.ENERGY);
    }

    private record Pilot(Optional<Entity> aboard) {}
}
