package dev.underway.trench.api;

import dev.underway.api.entity.Gauge;
import dev.underway.api.entity.Stat;

/** The stats and gauges that the game reads. Mods change the stats with layers and mutators. */
public final class Trench {
    /** Top speed, in metres a second. */
    public static final Stat SPEED = Stat.of("trench:speed", 10);
    /** How far a vehicle's lamps reach, in metres. */
    public static final Stat LIGHT = Stat.of("trench:light", 16);

    public static final Stat MAX_ENERGY = Stat.of("trench:max-energy", 50);
    public static final Stat MAX_HULL = Stat.of("trench:max-hull", 100);

    /** What upgrades and arms spend. A vehicle with none left moves at half speed. */
    public static final Gauge ENERGY = Gauge.of("trench:energy", MAX_ENERGY);
    /** At 0 a creature dies, and a vehicle is towed to the surface without its cargo. */
    public static final Gauge HULL = Gauge.of("trench:hull", MAX_HULL);

    /** The tag of the creatures that attack vehicles. */
    public static final String HOSTILE = "hostile";

    private Trench() {}
}
