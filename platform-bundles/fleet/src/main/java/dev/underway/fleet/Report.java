package dev.underway.fleet;

import dev.underway.api.mods.Pin;
import java.util.List;

/**
 * What a server says of itself.
 *
 * @param playing whether its game ticks
 * @param step the last switch that it has made; see {@link Order#stepTo}
 * @param passed whether it has watched that step for long enough, and found it good
 * @param changed whether its mods have been changed since
 * @param problem why it cannot make the switch that is due, or empty
 * @param mods what runs, if that was asked for
 */
record Report(
        String name,
        Order order,
        boolean playing,
        String step,
        boolean passed,
        boolean changed,
        String problem,
        List<Pin> mods) {
    /** Whether it has done what an order wants of it. */
    boolean follows(Order wanted) {
        return wanted.wantedOn(name)
                .map(edition -> wanted.stepTo(edition).equals(step))
                .orElse(true);
    }
}
