package dev.underway.trench.api;

/**
 * A projectile, which flies for two seconds. Immutable.
 *
 * @param speed in metres a second
 * @param blast the radius within which it hurts creatures and breaks rock; with 0 it hurts only what it hits
 */
public record Shot(int colour, double speed, double damage, double blast) {
    public Shot {
        Checks.colour(colour);
        Checks.between(1, 200, speed, "speed of a shot");
        Checks.between(0, 1e6, damage, "damage of a shot");
        Checks.between(0, 30, blast, "blast of a shot");
    }

    /** A shot at 40 metres a second, with no blast. */
    public static Shot of(int colour, double damage) {
        return new Shot(colour, 40, damage, 0);
    }

    public Shot speed(double metresPerSecond) {
        return new Shot(colour, metresPerSecond, damage, blast);
    }

    public Shot blast(double radius) {
        return new Shot(colour, speed, damage, radius);
    }
}
