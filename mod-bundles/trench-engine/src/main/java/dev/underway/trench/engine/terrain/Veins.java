package dev.underway.trench.engine.terrain;

import dev.underway.api.Id;
import dev.underway.trench.api.OreSpec;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Which ore is where. Veins hold no kind of their own: each goes to the kind that bids best for it. So a kind that
 * comes takes only its share, and when it goes the others get back exactly what they had.
 */
final class Veins {
    private static final int VEIN_CELLS = 6;

    private final Noise noise;
    private final Map<Cell, Id> planted = new HashMap<>();
    private Map<Id, OreSpec> kinds = Map.of();

    Veins(Noise noise) {
        this.noise = noise;
    }

    Map<Id, OreSpec> kinds() {
        return kinds;
    }

    void kinds(Map<Id, OreSpec> live) {
        kinds = live;
    }

    Map<Cell, Id> planted() {
        return planted;
    }

    void plant(Cell cell, Id ore) {
        planted.put(cell, ore);
    }

    Optional<Id> at(Cell cell) {
        Id ore = planted.get(cell);
        if (ore != null) {
            return Optional.of(ore).filter(kinds::containsKey);
        }
        return noise.smooth(cell.column() / 2.2, cell.row() / 2.2) > 0.79 ? bestBid(cell) : Optional.empty();
    }

    private Optional<Id> bestBid(Cell cell) {
        Id best = null;
        double lowest = Double.POSITIVE_INFINITY;
        for (Map.Entry<Id, OreSpec> kind : kinds.entrySet()) {
            double weight = kind.getValue().found().weightAt(cell.middle().y());
            double luck =
                    noise.stream(kind.getKey().toString()).at(cell.column() / VEIN_CELLS, cell.row() / VEIN_CELLS);
            // The least of exponential draws falls to each kind in proportion to its weight.
            double bid = -StrictMath.log(luck) / weight;
            if (bid < lowest) {
                lowest = bid;
                best = kind.getKey();
            }
        }
        return Optional.ofNullable(best);
    }
}
