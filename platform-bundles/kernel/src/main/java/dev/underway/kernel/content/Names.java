package dev.underway.kernel.content;

import java.util.Locale;
import java.util.regex.Pattern;

/** The names that content and kinds get from their classes. */
final class Names {
    private static final Pattern NAMELESS = Pattern.compile("\\$(\\$Lambda.*|\\d+)$");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

    private Names() {}

    /** A lambda or an anonymous class goes by the class that it is written in. */
    static String simple(Class<?> type) {
        String name = NAMELESS.matcher(type.getName()).replaceFirst("");
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }

    /** {@code IceBolt} gives {@code ice-bolt}, and {@code EMPBurst} gives {@code emp-burst}. */
    static String hyphenated(String name) {
        return BETWEEN_WORDS.matcher(name).replaceAll("-").toLowerCase(Locale.ROOT);
    }
}
