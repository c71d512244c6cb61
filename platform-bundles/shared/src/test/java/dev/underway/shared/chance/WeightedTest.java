package dev.underway.shared.chance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WeightedTest {
    private final Random random = new Random(7);

    @Test
    void picksInProportionToWeight() {
        Map<Double, Integer> counts = new HashMap<>();
        for (int draw = 0; draw < 40_000; draw++) {
            counts.merge(
                    Weighted.pick(List.of(0.0, 1.0, -2.0, 3.0, Double.NaN), each -> each, random)
                            .orElseThrow(),
                    1,
                    Integer::sum);
        }
        assertThat(counts).containsOnlyKeys(1.0, 3.0);
        assertThat(counts.get(3.0)).isCloseTo(30_000, within(400));
    }

    @Test
    void picksNothingWhenNothingHasWeight() {
        assertThat(Weighted.pick(List.of("a", "b"), each -> 0, random)).isEmpty();
    }

    @Test
    void hugeWeightsStillShare() {
        assertThat(Stream.generate(() -> Weighted.pick(List.of("a", "b"), each -> Double.MAX_VALUE, random)
                                .orElseThrow())
                        .limit(50))
                .contains("a", "b");
    }
}
