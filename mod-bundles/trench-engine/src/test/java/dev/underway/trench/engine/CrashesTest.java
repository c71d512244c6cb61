package dev.underway.trench.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrashesTest {
    @Test
    void failuresThatRecurInTurnsAreReportedOnceEach() {
        List<Throwable> reported = new ArrayList<>();
        Crashes crashes = new Crashes(reported::add);

        for (int tick = 0; tick < 50; tick++) {
            String message = "at tick " + tick;
            crashes.guard(() -> {
                throw new IllegalStateException(message);
            });
            crashes.guard(() -> {
                throw new StackOverflowError();
            });
        }

        assertThat(reported)
                .map(Throwable::toString)
                .containsExactly("java.lang.IllegalStateException: at tick 0", "java.lang.StackOverflowError");
    }
}
