package dev.underway.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.kernel.spi.Vitals.Reading;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WatchTest {
    private static final long MILLI = 1_000_000;

    /** A millisecond a tick, and a mod that has faults all along. */
    private final Reading before = new Reading(100, 100 * MILLI, Map.of(), Map.of("shaky", 2, "reef", 1));

    private final Watch watch = new Watch(
            new Reading(0, 0, Map.of(), Map.of()), before, before, Set.of("shaky", "calm"), 100, Duration.ofMillis(2));

    @Test
    void ticksMayTakeTwiceAsLongPlusTheSlack() {
        assertThat(watch.complaint(new Reading(200, 500 * MILLI, Map.of(), Map.of())))
                .isEmpty();
        assertThat(watch.complaint(new Reading(200, 510 * MILLI, Map.of(), Map.of())))
                .contains("A tick took 4.1 ms, against 1.0 ms before. The limit was 4.0 ms.");
    }

    @Test
    void oneSlowTickIsForgivenAndAModThatWaitsIsNot() {
        assertThat(watch.complaint(new Reading(101, 300 * MILLI, Map.of(), Map.of())))
                .isEmpty();
        assertThat(watch.complaint(new Reading(105, 105 * MILLI, Map.of("reef", 500 * MILLI), Map.of())))
                .isPresent();
    }

    @Test
    void onlyAnUnchangedModThatHadFaultsBeforeIsExcused() {
        assertThat(watch.complaint(new Reading(101, 0, Map.of(), Map.of("shaky", 3, "reef", 1))))
                .isEmpty();
        assertThat(watch.complaint(new Reading(101, 0, Map.of(), Map.of("reef", 2))))
                .get()
                .asString()
                .startsWith("reef");
        assertThat(watch.complaint(new Reading(101, 0, Map.of(), Map.of("calm", 1))))
                .get()
                .asString()
                .startsWith("calm");
    }
}
