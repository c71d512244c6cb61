package dev.underway.data.def;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.data.track.Mistake;
import dev.underway.data.xml.Node;
import dev.underway.shared.text.Nearest;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The shapes of values that are written as text. */
final class Scalars {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?");
    private static final Pattern HEX = Pattern.compile("(?:#|0[xX])(\\p{XDigit}{1,15})");
    private static final Pattern TIME = Pattern.compile("(.*?)\\s*(s|ticks?)?");
    private static final int LONGEST_NUMBER = 100;

    private Scalars() {}

    static Optional<Shape> of(Class<?> type) {
        if (type.isEnum()) {
            return text((node, reading) -> constant(type, node, reading));
        } else if (type == Id.class) {
            return text((node, reading) -> node.id(node.text()));
        } else if (type == Ticks.class) {
            return text(Scalars::ticks);
        }
        return switch (type.getName()) {
            case "java.lang.String" -> text((node, reading) -> node.text());
            case "boolean", "java.lang.Boolean" -> text(Scalars::flag);
            case "double", "java.lang.Double" -> text((node, reading) -> decimal(node.text(), node, reading));
            case "float", "java.lang.Float" -> text((node, reading) -> (float) decimal(node.text(), node, reading));
            case "int", "java.lang.Integer" -> text((node, reading) -> (int) whole(node, reading, Integer.MAX_VALUE));
            case "long", "java.lang.Long" -> text((node, reading) -> whole(node, reading, Long.MAX_VALUE));
            default -> Optional.empty();
        };
    }

    static double decimal(String text, Node node, Shape.Reading reading) {
        if (text.length() > LONGEST_NUMBER
                || !DECIMAL.matcher(text).matches()
                || Double.isInfinite(Double.parseDouble(text))) {
            throw reading.mistake(
                    node,
                    "has " + Mistake.quote(text) + ", which is not a number. Write it like "
                            + (text.matches("-?\\d{1,9},\\d{1,9}")
                                    ? text.replace(',', '.') + ", with a point."
                                    : "4.5."));
        }
        return Double.parseDouble(text);
    }

    private static Optional<Shape> text(Shape shape) {
        return Optional.of((node, reading) -> {
            if (!node.children().isEmpty()) {
                throw reading.mistake(node, "takes text, and has elements. Write its value alone.");
            }
            return shape.read(node, reading);
        });
    }

    private static long whole(Node node, Shape.Reading reading, long most) {
        Matcher hex = HEX.matcher(node.text());
        try {
            long value = hex.matches()
                    ? Long.parseLong(hex.group(1), 16)
                    : new BigDecimal(
                                    node.text().length() <= LONGEST_NUMBER
                                                    && DECIMAL.matcher(node.text())
                                                            .matches()
                                            ? node.text()
                                            : "")
                            .longValueExact();
            if (value <= most && value >= -most - 1) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException notWhole) {
            // Reported below.
        }
        throw reading.mistake(
                node,
                "has " + Mistake.quote(node.text()) + ", which is not a whole number up to " + most
                        + ". Write it like 12, or #F0955A for a colour.");
    }

    private static Object flag(Node node, Shape.Reading reading) {
        if (!node.text().matches("(?i)true|false|yes|no")) {
            throw reading.mistake(node, "has " + Mistake.quote(node.text()) + ". Write true or false.");
        }
        return node.text().matches("(?i)true|yes");
    }

    private static Object ticks(Node node, Shape.Reading reading) {
        Matcher time = TIME.matcher(node.text());
        double amount =
                node.text().length() <= LONGEST_NUMBER && time.matches() ? decimal(time.group(1), node, reading) : -1;
        boolean seconds = amount >= 0 && "s".equals(time.group(2));
        if (amount < 0 || (!seconds && amount != Math.rint(amount))) {
            throw reading.mistake(
                    node,
                    "has " + Mistake.quote(node.text())
                            + ", which is no length of time. Write seconds as 1.5s, or a whole number of ticks.");
        }
        return seconds ? Ticks.seconds(amount) : Ticks.of((long) amount);
    }

    private static Object constant(Class<?> type, Node node, Shape.Reading reading) {
        Map<String, Object> constants = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(word(((Enum<?>) constant).name()), constant);
        }
        Object constant = constants.get(word(node.text()));
        if (constant == null) {
            throw reading.mistake(
                    node,
                    "cannot be " + Mistake.quote(node.text()) + ". " + Nearest.hint(node.text(), constants.keySet())
                            + "Use one of: " + String.join(", ", constants.keySet()) + ".");
        }
        return constant;
    }

    private static String word(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
    }
}
