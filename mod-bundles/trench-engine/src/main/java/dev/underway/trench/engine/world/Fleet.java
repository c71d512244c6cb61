package dev.underway.trench.engine.world;

import dev.underway.api.Id;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.module.Construct;
import dev.underway.kit.unlock.Research;
import dev.underway.kit.upgrade.VehicleKind;
import dev.underway.trench.api.Submarine;
import dev.underway.trench.api.SubmarineSpec;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.terrain.Mover;
import dev.underway.trench.engine.terrain.Outline;
import dev.underway.trench.engine.terrain.Terrain;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The divers' vehicles. Each diver has at most one of each kind, and is in one of them. */
public final class Fleet {
    public static final String NO_VEHICLE =
            "There is no vehicle. Install or enable a mod that has one, such as trench.";

    private static final int MOST_UNATTENDED_SHOWN = 32;

    /** By the id of their entities, which is their order after a load too. */
    private final Map<Long, Craft> crafts = new TreeMap<>();

    private final Entities entities;
    private final Kit kit;
    private final Terrain terrain;
    private final Crew crew;
    private final Roster<Submarine, SubmarineSpec> kinds;
    private Map<Id, SubmarineSpec> applied = Map.of();

    Fleet(Platform platform, Kit kit, Terrain terrain, Crew crew, Keeper keeper) {
        this.entities = platform.entities();
        this.kit = kit;
        this.terrain = terrain;
        this.crew = crew;
        kinds = new Roster<>(platform, "vehicle", Submarine.class, SubmarineSpec.class, Submarine::spec);
        EntityState<Craft.Saved> saved = keeper.each(
                StateSpec.of("vehicle", Craft.Saved.BLANK),
                entity -> owning(entity)
                        .filter(craft -> craft.entity().equals(entity))
                        .map(Craft::save),
                this::restore);
        keeper.whole(
                StateSpec.of("crew", new Crew.Saved(List.of())), crew::save, all -> crew.restore(all, this::owning));
        platform.game().on(Loaded.class, Keeper.FIRST, event -> {
            crafts.clear();
            declare(entities.all(), saved);
        });
        platform.game().on(Pasted.class, Keeper.FIRST, event -> declare(event.entities(), saved));
    }

    public Map<Id, SubmarineSpec> kinds() {
        return kinds.live();
    }

    public List<Craft> all() {
        return crafts.values().stream().filter(craft -> craft.entity().alive()).toList();
    }

    /** Whether its diver is away. It then waits unharmed. */
    public boolean unattended(Craft craft) {
        return crew.find(craft.owner()).filter(diver -> !diver.present()).isPresent();
    }

    /** What pages show. An open server gathers vehicles without end, so of the unattended ones these are only the newest. */
    public List<Craft> shown() {
        List<Craft> all = all();
        List<Craft> waiting = all.stream().filter(this::unattended).toList();
        Set<Craft> hidden = Set.copyOf(waiting.subList(0, Math.max(0, waiting.size() - MOST_UNATTENDED_SHOWN)));
        return all.stream().filter(craft -> !hidden.contains(craft)).toList();
    }

    /** The vehicle that an entity is, or is a part of. */
    Optional<Craft> owning(Entity entity) {
        Optional<Craft> own = Optional.ofNullable(crafts.get(entity.id()))
                .filter(craft -> craft.entity().equals(entity));
        return own.or(() -> entity.parent().flatMap(this::owning));
    }

    /** Gives each vehicle its kind's new spec, and sees that each diver has one. */
    void followMods() {
        if (!applied.equals(kinds())) {
            applied = kinds();
            applied.forEach((kind, spec) -> {
                kit.upgrades().declare(slotsOf(kind, spec));
                all().stream()
                        .filter(craft -> craft.entity().kind().equals(kind))
                        .forEach(craft -> craft.follow(spec, entities));
            });
        }
        for (Diver diver : crew.present()) {
            if (diver.craft().isEmpty() && !applied.isEmpty()) {
                board(diver, applied.keySet().iterator().next());
            }
        }
    }

    /** Moves a diver, with their role and unlocks, to their vehicle of this kind. If they have none, one is built. */
    public Craft board(Diver diver, Id kind) {
        Craft next = existing(diver.id(), kind).orElseGet(() -> build(diver, kind, kinds.require(kind)));
        diver.craft().filter(last -> !last.equals(next)).ifPresent(last -> {
            last.body().steer(Vec.ZERO);
            last.vehicle().pilotLeft();
            last.entity().tags().stream().sorted().forEach(next.entity()::tag);
            Research research = kit.unlocks().of(next.entity());
            kit.unlocks().of(last.entity()).menu("all").stream()
                    .filter(unlock -> unlock.unlocked() && !research.has(unlock.id()))
                    .forEach(unlock -> research.grant(unlock.id()));
        });
        kit.abilities().enrol(next.entity());
        diver.board(next);
        return next;
    }

    void step() {
        all().forEach(craft -> craft.step(terrain));
        crafts.values().removeIf(craft -> !craft.entity().alive());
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

    /** One that is pasted takes the place of its diver's vehicle of that kind. */
    private void restore(Entity entity, Craft.Saved saved) {
        Craft craft = new Craft(
                saved.owner(),
                Assembly.of(entity, saved.assembly()),
                kit.upgrades().vehicle(entity),
                kit.modules().construct(entity).orElseThrow(),
                saved.spec(entity.kind()));
        craft.restore(saved);
        existing(saved.owner(), entity.kind()).ifPresent(last -> {
            crew.find(saved.owner())
                    .filter(diver -> diver.craft().equals(Optional.of(last)))
                    .ifPresent(diver -> diver.board(craft));
            last.entity().remove();
        });
        crafts.put(entity.id(), craft);
        Optional.ofNullable(kinds().get(entity.kind())).ifPresent(spec -> craft.follow(spec, entities));
    }

    private Optional<Craft> existing(String owner, Id kind) {
        return all().stream()
                .filter(craft ->
                        craft.owner().equals(owner) && craft.entity().kind().equals(kind))
                .findFirst();
    }

    private Craft build(Diver diver, Id kind, SubmarineSpec spec) {
        Mover body = berth(diver, Outline.around(spec.blueprint()));
        Entity entity = entities.adopt(kind, body);
        entity.stats().base(spec.stats());
        Assembly assembly = new Assembly(entity, body);
        Construct construct = kit.modules().assemble(assembly.build(entities, spec.blueprint()));
        Craft craft = new Craft(diver.id(), assembly, kit.upgrades().vehicle(entity), construct, spec);
        crafts.put(entity.id(), craft);
        spec.loadout().forEach(craft.vehicle()::mount);
        Lab.install(entities, kit.liquids(), entity);
        kit.unlocks().of(entity);
        return craft;
    }

    /** A body in the nearest open water on rings around the diver, or at the start if there is none. */
    private Mover berth(Diver diver, Outline outline) {
        return diver.craft().stream()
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
        return VehicleKind.of(kind, names).arms(true).energy(Trench.ENERGY);
    }
}
