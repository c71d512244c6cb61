package dev.underway.kit;

import dev.underway.api.entity.Gauge;
import dev.underway.api.entity.Stat;

/** Stats and gauges that most games have. A mod that keeps to these works in every game that reads them. */
public final class Common {
    /** Top speed, in the game's own unit. Change it by a share, not by an amount. */
    public static final Stat SPEED = Stat.of("underway:speed", 10);

    public static final Stat MAX_ENERGY = Stat.of("underway:max-energy", 50);
    public static final Stat MAX_HEALTH = Stat.of("underway:max-health", 100);
    public static final Gauge ENERGY = Gauge.of("underway:energy", MAX_ENERGY);
    public static final Gauge HEALTH = Gauge.of("underway:health", MAX_HEALTH);

    private Common() {}
}
