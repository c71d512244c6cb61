package com.example.racer;

import com.badlogic.gdx.math.Vector2;
import dev.underway.api.Id;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.kit.Common;
import dev.underway.kit.Result;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.kit.upgrade.VehicleKind;

/** Karts on a straight track. They drive until their energy is spent. The kit knows them only as entities. */
final class Race {
    private static final Id KART = Id.of("racer:kart");
    private static final double ENERGY_PER_SECOND = 10;

    private final Entities entities;
    private final Upgrades upgrades;
    private final Mutators mutators;

    Race(Entities entities, Upgrades upgrades, Mutators mutators) {
        this.entities = entities;
        this.upgrades = upgrades;
        this.mutators = mutators;
        upgrades.declare(VehicleKind.of(KART, "engine", "boot").energy(Common.ENERGY));
    }

    Entity enter() {
        Entity kart = entities.adopt(KART, new Vector2());
        kart.stats().base(Stats.NONE.with(Common.SPEED, 30).with(Common.MAX_ENERGY, 20));
        return kart;
    }

    Result fit(Entity kart, Id upgrade) {
        Result result = upgrades.vehicle(kart).mount(upgrade);
        kart.set(Common.ENERGY, kart.get(Common.MAX_ENERGY));
        return result;
    }

    Result pickUp(Entity kart, Id mutator) {
        return mutators.apply(kart, mutator);
    }

    void step(float seconds) {
        for (Entity entity : entities.all()) {
            if (entity.kind().equals(KART) && entity.spend(Common.ENERGY, ENERGY_PER_SECOND * seconds)) {
                place(entity).mulAdd(Vector2.X, (float) entity.get(Common.SPEED) * seconds);
            }
        }
    }

    static Vector2 place(Entity kart) {
        return kart.as(Vector2.class).orElseThrow();
    }
}
