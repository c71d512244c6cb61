package dev.underway.shared.chance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** The one weighted pick. */
public final class Weighted {
    private Weighted() {}

    /** Takes one number from the stream, unless no item weighs more than 0. Each weight is asked for once. */
    public static <T> Optional<T> pick(List<T> items, ToDoubleFunction<? super T> weight, RandomGenerator random) {
        double[] weights = items.stream()
                .mapToDouble(weight)
                .map(each -> each > 0 ? Math.min(each, Double.MAX_VALUE) : 0)
                .toArray();
        double heaviest = Arrays.stream(weights).max().orElse(0);
        if (heaviest == 0) {
            return Optional.empty();
        }
        // Shares of the heaviest, so that the sum cannot overflow.
        double left = random.nextDouble()
                * Arrays.stream(weights).map(each -> each / heaviest).sum();
        int picked = 0;
        for (int index = 0; index < weights.length && left >= 0; index++) {
            if (weights[index] > 0) {
                picked = index;
                left -= weights[index] / heaviest;
            }
        }
        return Optional.of(items.get(picked));
    }
}
