package dev.underway.trench.engine.world;

import dev.underway.api.state.StateSpec;
import dev.underway.kit.level.Level;
import dev.underway.kit.level.LevelMutatorInfo;
import dev.underway.kit.level.LevelMutators;
import java.util.Optional;

/** Counts the dives. The first begins with the game, and each return from the deep to the surface begins another. */
public final class Dives {
    private static final double DEEP = 60;
    private static final double SURFACE = 25;

    private final LevelMutators mutators;
    private int number;
    private boolean beenDeep;

    Dives(LevelMutators mutators, Keeper keeper) {
        this.mutators = mutators;
        keeper.whole(StateSpec.of("dive", new Saved(0, false)), () -> new Saved(number, beenDeep), saved -> {
            number = saved.number();
            beenDeep = saved.beenDeep();
        });
    }

    public int number() {
        return number;
    }

    public Optional<LevelMutatorInfo> mutator() {
        return mutators.active();
    }

    void step(double depth) {
        beenDeep |= depth >= DEEP;
        if (number == 0 || (beenDeep && depth <= SURFACE)) {
            beenDeep = false;
            mutators.start(Level.of(++number));
        }
    }

    private record Saved(int number, boolean beenDeep) {}
}
