package dev.underway.itests.kit.game;

import dev.underway.api.entity.Gauge;
import dev.underway.api.entity.Stat;

/** The stats and gauges of the test game. */
public final class Sub {
    public static final Stat SPEED = Stat.of("game:speed", 10);
    public static final Stat BATTERY = Stat.of("game:battery", 100);
    public static final Gauge ENERGY = Gauge.of("game:energy", BATTERY);
    public static final Gauge ORE = Gauge.of("game:ore", Stat.of("game:hold", 1e9));

    private Sub() {}
}
