package dev.underway.trench.engine.world;

import dev.underway.api.Id;
import dev.underway.api.def.Defs;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.arm.Hand;
import dev.underway.trench.api.Body;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Ore;
import dev.underway.trench.api.OreMined;
import dev.underway.trench.api.OreSpec;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Shot;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.def.Rules;
import dev.underway.trench.engine.run.Run;
import dev.underway.trench.engine.terrain.Cell;
import dev.underway.trench.engine.terrain.Mover;
import dev.underway.trench.engine.terrain.Outline;
import dev.underway.trench.engine.terrain.Terrain;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Everything in the sea, and the order in which it moves. It is also the {@link Sea} that mods act on. */
@Component(
        service = {World.class, Sea.class},
        immediate = true)
public final class World implements Sea {
    private final Platform platform;
    private final Kit kit;
    private final Terrain terrain;
    private final Effects effects;
    private final Creatures creatures;
    private final Fleet fleet;
    private final Shots shots;
    private final Crew divers = new Crew();
    private final Things things;
    private final Gunfire gunfire;
    private final Approach approach;
    private final Powers powers;
    private final Rules rules;
    private final Run run;
    private final Roster<Ore, OreSpec> ores;
    private Map<Id, OreSpec> appliedOres = Map.of();
    private volatile Thread gameThread = Thread.currentThread();

    @Activate
    public World(@Reference Platform platform, @Reference Kit kit, @Reference Defs defs) {
        this.platform = platform;
        this.kit = kit;
        rules = new Rules(platform.game(), defs);
        terrain = new Terrain(platform.seed());
        effects = new Effects(platform::now);
        Keeper keeper = new Keeper(platform);
        keeper.whole(
                StateSpec.of("terrain", Terrain.Saved.UNTOUCHED),
                terrain::save,
                saved -> terrain.restore(platform.seed(), saved));
        keeper.whole(StateSpec.of("effects", new Effects.Saved(List.of())), effects::save, effects::restore);
        keeper.each(
                StateSpec.of("body", new Mover(Vec.ZERO, new Outline(0, 1)).save()),
                entity -> entity.as(Mover.class).map(Mover::save),
                (entity, saved) -> entity.wrap(Mover.of(saved)));

        creatures = new Creatures(platform, terrain, effects, keeper);
        fleet = new Fleet(platform, kit, terrain, divers, keeper);
        shots = new Shots(this, terrain, keeper);
        things = new Things(platform, kit, keeper);
        gunfire = new Gunfire(platform, this);
        approach = new Approach(this);
        powers = new Powers(this, platform.game());
        run = new Run(this, platform.game(), rules, keeper);
        ores = new Roster<>(platform, "ore", Ore.class, OreSpec.class, Ore::ore);
    }

    /** Takes up what mods have brought or taken away. Call it after the platform may have committed a change. */
    public void followMods() {
        if (!appliedOres.equals(ores.live())) {
            appliedOres = ores.live();
            terrain.ores(appliedOres);
        }
        creatures.followMods();
        fleet.followMods();
    }

    /** Lets changes of mods in, and plays no tick. */
    public void idle() {
        gameThread = Thread.currentThread();
        platform.idle();
        followMods();
    }

    /** For a peer, whose mods run while the world is the server's: lets changes of mods in, and ticks them if told to. */
    public void watch(boolean tick) {
        gameThread = Thread.currentThread();
        if (tick) {
            platform.tick();
        } else {
            platform.idle();
        }
    }

    /** Plays one tick. */
    public void tick() {
        gameThread = Thread.currentThread();
        platform.tick();
        followMods();
        effects.step();
        fleet.step();
        run.step();
        shots.step();
        gunfire.step();
        creatures.step();
        creatures.stock(divers.afloat());
        approach.step();
        powers.aim();
    }

    /** Takes away all that a run has brought. The divers get new vehicles. */
    public void clear() {
        fleet.all().forEach(craft -> craft.entity().remove());
        creatures.all().forEach(creature -> creature.entity().remove());
        things.all().forEach(Entity::remove);
        terrain.restore(platform.seed(), Terrain.Saved.UNTOUCHED);
        divers.forgetRun();
        followMods();
    }

    public Kit kit() {
        return kit;
    }

    public Terrain terrain() {
        return terrain;
    }

    public Effects effects() {
        return effects;
    }

    public Fleet fleet() {
        return fleet;
    }

    public Crew divers() {
        return divers;
    }

    public Things things() {
        return things;
    }

    public Gunfire gunfire() {
        return gunfire;
    }

    public Approach approach() {
        return approach;
    }

    public Powers powers() {
        return powers;
    }

    public Rules rules() {
        return rules;
    }

    public Run run() {
        return run;
    }

    public Shots shots() {
        return shots;
    }

    public Map<Id, OreSpec> ores() {
        return appliedOres;
    }

    public Creatures creatures() {
        return creatures;
    }

    @Override
    public List<Entity> creatures(Vec around, double distance) {
        requireGameThread();
        return creatures.near(around, distance).stream()
                .map(Creatures.Creature::entity)
                .toList();
    }

    @Override
    public Body body(Entity entity) {
        requireGameThread();
        return entity.as(Body.class)
                .or(() -> entity.parent().map(this::body))
                .orElseThrow(() -> new IllegalArgumentException("This " + entity.kind() + " is not in the sea."));
    }

    @Override
    public Vec tip(Hand hand) {
        requireGameThread();
        return fleet.owning(hand.vehicle())
                .map(craft -> craft.tip(hand.side()))
                .orElseGet(() -> body(hand.vehicle()).position());
    }

    @Override
    public Optional<Entity> piloted() {
        return crew().stream().findFirst();
    }

    @Override
    public List<Entity> crew() {
        requireGameThread();
        return divers.afloat().stream().map(Craft::entity).toList();
    }

    @Override
    public List<Entity> things(Vec around, double distance) {
        requireGameThread();
        return things.near(around, distance);
    }

    @Override
    public List<Vec> ore(Vec around, double distance) {
        requireGameThread();
        return terrain.rockWithin(around, distance).stream()
                .filter(cell -> terrain.ore(cell).isPresent())
                .map(Cell::middle)
                .toList();
    }

    @Override
    public Optional<Vec> rock(Vec from, Vec direction, double reach) {
        requireGameThread();
        return terrain.firstRock(from, direction, reach);
    }

    @Override
    public boolean drill(Entity vehicle, Vec place, double radius, double amount) {
        requireGameThread();
        List<Cell> cells = terrain.rockWithin(place, radius);
        for (Cell cell : cells) {
            Optional<Id> ore = terrain.ore(cell);
            if (terrain.wear(cell, amount)) {
                show(Effect.sparks(cell.middle(), 0x8FA3AD));
                ore.ifPresent(kind -> fleet.owning(vehicle).ifPresent(craft -> collect(craft, kind, cell.middle())));
            }
        }
        return !cells.isEmpty();
    }

    private void collect(Craft craft, Id ore, Vec place) {
        if (!kit.items().inventory(craft.entity()).give(ore, 1).done()) {
            show(Effect.label(place, "No room", 0xFF8A7A));
            return;
        }
        show(Effect.label(
                place, "+1", Objects.requireNonNull(appliedOres.get(ore)).colour()));
        platform.game().publish(new OreMined(craft.entity(), ore, place));
    }

    @Override
    public void fire(Entity owner, Vec from, Vec direction, Shot shot) {
        requireGameThread();
        shots.fire(owner, from, direction, shot);
    }

    @Override
    public void hurt(Entity target, double damage) {
        requireGameThread();
        if (target.alive()
                && damage > 0
                && fleet.owning(target).filter(fleet::unattended).isEmpty()) {
            target.add(Trench.HULL, -damage);
            if (fleet.owning(target).isPresent()) {
                kit.items().inventory(target).strain("damage", damage);
            }
            show(Effect.sparks(body(target).position(), 0xFF6B5E));
        }
    }

    @Override
    public Entity spawn(Id creatureKind, Vec place) {
        requireGameThread();
        return creatures.spawn(creatureKind, place);
    }

    @Override
    public void show(Effect effect) {
        requireGameThread();
        effects.show(effect);
    }

    private void requireGameThread() {
        if (!Thread.currentThread().equals(gameThread)) {
            throw new IllegalStateException("The sea belongs to the game thread, and this is the thread '"
                    + Thread.currentThread().getName() + "'. Use it from a hook or a task, not from @Activate.");
        }
    }
}
