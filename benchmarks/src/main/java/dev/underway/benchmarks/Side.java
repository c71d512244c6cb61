package dev.underway.benchmarks;

import dev.underway.fixtures.game.Spell;
import java.nio.file.Path;

/** One way to replace a running mod. */
interface Side extends AutoCloseable {
    /** What the component that is now live answered, and the loader of its class. */
    record Sighting(String answer, ClassLoader loader) {
        static Sighting of(Spell spell) {
            return new Sighting(spell.cast(), spell.getClass().getClassLoader());
        }
    }

    /**
     * One swap, in nanoseconds.
     *
     * @param toLive from the request until the new component answered
     * @param pause how long the game thread was held
     */
    record Swap(Sighting sighting, long toLive, long pause) {}

    /** Loads the jar in place of the last one, and returns when the side has nothing left to do. */
    Swap swap(Path jar) throws Exception;

    /** How many mods have their component in place. */
    int running();

    @Override
    void close();
}
