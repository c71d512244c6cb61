package dev.underway.trench.api;

import dev.underway.api.entity.Gauge;
import dev.underway.api.entity.Stat;
import dev.underway.kit.Common;

/** The stats and gauges that the game reads. Mods change the stats with layers and mutators. */
public final class Trench {
    /** Top speed, in metres a second. */
    public static final Stat SPEED = Common.SPEED;
    /** How far a vehicle's lamps reach, in metres. */
    public static final Stat LIGHT = Stat.of("trench:light", 16);

    /** The depth below which the water crushes a vehicle, in metres. */
    public static final Stat RATING = Stat.of("trench:rating", 640);

    public static final Stat MAX_ENERGY = Common.MAX_ENERGY;
    public static final Stat MAX_HULL = Common.MAX_HEALTH;

    /** What upgrades and arms spend. A vehicle with none left moves at half speed. */
    public static final Gauge ENERGY = Common.ENERGY;
    /** At 0 a creature dies, and a vehicle is towed to the dock without its ore, or the run is lost. */
    public static final Gauge HULL = Common.HEALTH;

    /** The tag of the creatures that attack vehicles. */
    public static final String HOSTILE = "hostile";

    private Trench() {}
}
