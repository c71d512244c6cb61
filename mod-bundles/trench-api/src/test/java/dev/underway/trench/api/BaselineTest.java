package dev.underway.trench.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.baseline.Baseline;
import org.junit.jupiter.api.Test;

class BaselineTest {
    @Test
    void theApiKeepsItsPromise() throws Exception {
        assertThat(Baseline.problems()).as("see docs/compatibility.md").isEmpty();
    }
}
