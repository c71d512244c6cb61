package dev.underway.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * One result.
 *
 * @param figures what Underway, PF4J and bare Felix measured, as far as they took part
 * @param value what the target is about: a ratio, or a count
 * @param target the most that the value may be
 */
record Row(String key, String what, List<String> figures, double value, OptionalDouble target) {
    /** Times in milliseconds, with bare Felix's if it took part. The value is Underway's over PF4J's. */
    static Row times(String key, String what, double underway, double pf4j, double... felix) {
        return of(
                key,
                what,
                "%.3f ms",
                DoubleStream.concat(DoubleStream.of(underway, pf4j), DoubleStream.of(felix))
                        .toArray());
    }

    /** Times in nanoseconds. The value is Underway's over the baseline's. */
    static Row nanos(String key, String what, double underway, double baseline) {
        return of(key, what, "%.2f ns", underway, baseline);
    }

    /** The value is the first figure over the second. */
    static Row of(String key, String what, String format, double... figures) {
        return new Row(
                key,
                what,
                DoubleStream.of(figures)
                        .mapToObj(figure -> String.format(Locale.ROOT, format, figure))
                        .toList(),
                figures[0] / figures[1],
                OptionalDouble.empty());
    }

    /** The value is the first count, Underway's. */
    static Row counts(String key, String what, long... counts) {
        List<String> figures = Arrays.stream(counts).mapToObj(Long::toString).toList();
        return new Row(key, what, figures, (double) counts[0], OptionalDouble.empty());
    }

    Row atMost(double limit) {
        return new Row(key, what, figures, value, OptionalDouble.of(limit));
    }

    boolean missed() {
        return target.isPresent() && value > target.getAsDouble();
    }
}
