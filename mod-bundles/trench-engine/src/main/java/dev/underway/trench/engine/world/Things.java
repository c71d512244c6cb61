package dev.underway.trench.engine.world;

import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityMoved;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.host.Platform;
import dev.underway.api.state.Data;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Result;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.prefab.Instance;
import dev.underway.kit.prefab.PrefabInfo;
import dev.underway.kit.prefab.Spawned;
import dev.underway.kit.space.Point;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.terrain.Mover;
import dev.underway.trench.engine.terrain.Outline;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What lies or flies in the sea and is no vehicle or creature: instances of prefabs, and loose items. */
public final class Things {
    private static final double SIZE = 1.5;

    /** By id, which is their order after a load too. */
    private final Map<Long, Entity> things = new TreeMap<>();

    private final Kit kit;

    Things(Platform platform, Kit kit, Keeper keeper) {
        this.kit = kit;
        platform.game().on(Loaded.class, Keeper.FIRST, event -> things.clear());
        keeper.each(
                StateSpec.of("thing", new Saved()),
                entity -> Optional.ofNullable(things.get(entity.id())).map(thing -> new Saved()),
                (entity, saved) -> things.put(entity.id(), entity));
        platform.game().on(Spawned.class, event -> {
            Instance instance = event.instance();
            if (instance.entity().parent().isEmpty()) {
                Point at = instance.world().position();
                put(instance.entity(), new Vec(at.x(), at.y()));
            }
        });
        platform.game()
                .on(EntityRemoving.class, event -> things.remove(event.entity().id()));
        platform.game().on(EntityMoved.class, event -> {
            if (event.entity().parent().isPresent()
                    && things.remove(event.entity().id()) != null) {
                event.entity().wrap(null);
            }
        });
    }

    public List<Entity> all() {
        return List.copyOf(things.values());
    }

    public static Mover body(Entity thing) {
        return thing.as(Mover.class).orElseThrow();
    }

    /** Nearest first. */
    public List<Entity> near(Vec place, double distance) {
        return things.values().stream()
                .filter(thing -> body(thing).position().distance(place) <= distance)
                .sorted(Comparator.comparingDouble(
                        thing -> body(thing).position().distance(place)))
                .toList();
    }

    /** Leaves an item where a vehicle is. */
    public Result jettison(ItemStack stack, Craft from) {
        Result dropped = stack.drop();
        if (dropped.done()) {
            put(stack.entity(), from.body().position().plus(new Vec(0, 3)));
        }
        return dropped;
    }

    public String name(Entity thing) {
        return kit.items()
                .stack(thing)
                .map(ItemStack::name)
                .or(() -> kit.prefabs().find(thing.kind()).map(PrefabInfo::name))
                .orElse(thing.kind().toString());
    }

    /** One of the numbers of the prefab that a thing follows. */
    double number(Entity thing, String key, double otherwise) {
        return kit.prefabs()
                .instance(thing)
                .map(instance -> number(instance.values(), key, otherwise))
                .orElse(otherwise);
    }

    public static double number(Data values, String key, double otherwise) {
        return values.has(key) && values.get(key) instanceof Number number && Double.isFinite(number.doubleValue())
                ? number.doubleValue()
                : otherwise;
    }

    private void put(Entity thing, Vec place) {
        if (thing.alive()) {
            thing.wrap(new Mover(place, new Outline(0, SIZE)));
            things.put(thing.id(), thing);
        }
    }

    /** Marks an entity as a thing. */
    private record Saved() {}
}
