package dev.underway.trench.engine.run;

import dev.underway.api.Mod;
import dev.underway.api.entity.Entity;
import dev.underway.kit.prefab.PrefabInfo;
import dev.underway.kit.space.Transform;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.terrain.Cell;
import dev.underway.trench.engine.terrain.Terrain;
import dev.underway.trench.engine.world.Things;
import dev.underway.trench.engine.world.World;
import java.util.random.RandomGenerator;

/** Stocks the canyon for each dive, from the prefabs of the category {@code wreck}. */
final class Wrecks {
    private static final String CATEGORY = "wreck";
    private static final int MOST_OF_A_KIND = 50;
    private static final double SHALLOWEST = 50;
    private static final double DEEPEST = Terrain.ROWS * Cell.SIZE - 16;

    private final World world;
    private final Mod game;

    Wrecks(World world, Mod game) {
        this.world = world;
        this.game = game;
    }

    void restock() {
        for (PrefabInfo prefab : world.kit().prefabs().all()) {
            if (prefab.category().equals(CATEGORY)) {
                world.things().all().stream()
                        .filter(thing -> thing.kind().equals(prefab.id()))
                        .forEach(Entity::remove);
                scatter(prefab);
            }
        }
    }

    /** One in each equal share of its depths, so that no long stretch is bare. */
    private void scatter(PrefabInfo prefab) {
        RandomGenerator random = game.random("wrecks");
        double top = Math.max(0, Things.number(prefab.values(), "top", SHALLOWEST));
        double bottom = Math.min(DEEPEST, Things.number(prefab.values(), "bottom", DEEPEST));
        int count = (int) Math.min(MOST_OF_A_KIND, Things.number(prefab.values(), "count", 4));
        for (int index = 0; index < count && top <= bottom; index++) {
            Vec middle = world.terrain().fairway(top + (bottom - top) * (index + random.nextDouble()) / count);
            Vec side = new Vec(random.nextBoolean() ? 1 : -1, 0);
            Vec place = world.rock(middle, side, 18)
                    .map(wall -> wall.minus(side.times(3.5)))
                    .orElse(middle.plus(side.times(10)));
            world.kit().prefabs().spawn(prefab.id(), Transform.at(place.x(), place.y()));
        }
    }
}
