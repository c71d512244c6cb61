package dev.underway.options;

import dev.underway.api.option.Option;
import java.math.BigDecimal;
import java.util.IllegalFormatException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A slider's range and step, in decimals, so that three steps of 0.1 are 0.3. */
final class Scale {
    static final Set<Class<?>> TYPES = Set.of(Integer.class, Long.class, Float.class, Double.class);

    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");

    private final Object sample;
    private final BigDecimal initial;
    private final BigDecimal min;
    private final BigDecimal max;
    private final BigDecimal step;
    private final String format;

    Scale(Option option) {
        sample = option.initial();
        boolean whole = sample instanceof Integer || sample instanceof Long;
        initial = decimal(sample.toString());
        min = decimal(Double.toString(option.min()));
        max = decimal(Double.toString(option.max()));
        step = decimal(Double.toString(option.step() != 0 ? option.step() : whole ? 1 : 0.05));
        format = option.format();
        if (min.compareTo(max) >= 0 || step.signum() < 0) {
            throw new IllegalArgumentException("Give its slider a min below its max, and a step above 0.");
        } else if (whole && !Stream.of(min, max, step).allMatch(this::fitsWhole)) {
            throw new IllegalArgumentException("Give its slider a min, max and step that its type can hold.");
        } else if (outside(initial)) {
            throw new IllegalArgumentException(
                    "Its default, " + sample + ", is not " + this + ". Give it a range: @Slider(min = ..., max = ...)");
        }
        try {
            show(sample.toString());
        } catch (IllegalFormatException wrong) {
            throw new IllegalArgumentException("'" + format + "' cannot show a double. Write one such as %.0f m.");
        }
    }

    double step() {
        return step.doubleValue();
    }

    String read(String text) {
        BigDecimal number = decimal(text.replace('\u2212', '-'));
        if (outside(number)) {
            throw new IllegalArgumentException(text + " is out of range. Write a number " + this + ".");
        }
        BigDecimal below = number.subtract(number.subtract(min).remainder(step));
        if (number.compareTo(below) != 0 && number.compareTo(initial) != 0 && number.compareTo(max) != 0) {
            throw new IllegalArgumentException(text + " is between two steps. Write " + plain(below) + " or "
                    + plain(below.add(step).min(max)) + ".");
        }
        return plain(number);
    }

    Object valueOf(String text) {
        if (sample instanceof Integer) {
            return Integer.valueOf(text);
        } else if (sample instanceof Long) {
            return Long.valueOf(text);
        } else if (sample instanceof Float) {
            return Float.valueOf(text);
        }
        return Double.valueOf(text);
    }

    String show(String text) {
        return format.isEmpty() ? text : String.format(Locale.ROOT, format, Double.valueOf(text));
    }

    private boolean outside(BigDecimal number) {
        return number.compareTo(min) < 0 || number.compareTo(max) > 0;
    }

    private boolean fitsWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0
                && number.toBigInteger().bitLength() < (sample instanceof Integer ? Integer.SIZE : Long.SIZE);
    }

    private static BigDecimal decimal(String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a number. Write only digits, with a point before any decimals.");
        }
        return new BigDecimal(text);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        return "from " + plain(min) + " to " + plain(max)
                + (step.compareTo(BigDecimal.ONE) == 0 ? "" : " in steps of " + plain(step));
    }
}
