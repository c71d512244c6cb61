package dev.underway.trench.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaceTest {
    private static final long MILLISECOND = TimeUnit.MILLISECONDS.toNanos(1);

    @ParameterizedTest
    @ValueSource(longs = {0, -5_000_000_000L, Long.MAX_VALUE - 3_000_000_000L})
    void givesSixtyASecondWhereverTheClockStarts(long start) {
        Pace pace = new Pace(60, 30, start);
        int ticks = 0;
        for (long passed = 0; passed < 10_000 * MILLISECOND; passed += 7 * MILLISECOND) {
            ticks += due(pace, start + passed);
        }
        assertThat(ticks).isEqualTo(600);
    }

    @ParameterizedTest
    @CsvSource({"100, 7", "500, 31", "60000, 31"})
    void makesUpForAStallUpToItsBacklog(long stalledMillis, int ticks) {
        Pace pace = new Pace(60, 30, 0);
        long now = stalledMillis * MILLISECOND;
        assertThat(due(pace, now)).isEqualTo(ticks);
        assertThat(pace.untilNext(now)).isBetween(1L, 17 * MILLISECOND);
    }

    private static int due(Pace pace, long now) {
        int count = 0;
        while (pace.take(now)) {
            count++;
        }
        return count;
    }
}
