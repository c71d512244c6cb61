package dev.underway.web.jetty;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AllowanceTest {
    private final AtomicLong nanos = new AtomicLong();
    private final Allowance allowance = new Allowance(10, nanos::get);

    private long drain() {
        return Stream.generate(allowance::take).takeWhile(taken -> taken).count();
    }

    @Test
    void refillsAtItsRate() {
        drain();
        nanos.addAndGet(500_000_000);
        assertThat(drain()).isEqualTo(5);
    }

    @Test
    void savesUpNoMoreThanFourSeconds() {
        nanos.addAndGet(Duration.ofHours(1).toNanos());
        assertThat(drain()).isEqualTo(40);
    }
}
