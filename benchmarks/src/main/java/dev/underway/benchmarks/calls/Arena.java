package dev.underway.benchmarks.calls;

/** The game that the mods of {@link Calls} patch. */
public final class Arena {
    /** What the game tells its listeners. */
    public interface Listener {
        void hit(int damage);

        long total();
    }

    /** The same as an event. */
    public record Hit(int damage) {}

    private int health;

    public int patched(int damage) {
        health = 31 * health + damage;
        return health;
    }

    public int calling(int damage) {
        health = 31 * health + damage;
        return health;
    }

    public int restored(int damage) {
        health = 31 * health + damage;
        return health;
    }

    public int untouched(int damage) {
        health = 31 * health + damage;
        return health;
    }
}
