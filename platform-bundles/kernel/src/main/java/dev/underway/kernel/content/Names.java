package dev.underway.kernel.content;

import java.util.Locale;

/** The names that content and kinds get from their classes. */
final class Names {
    private Names() {}

    /** A lambda or an anonymous class goes by the class that it is written in. */
    static String simple(Class<?> type) {
        return type.getName().replaceFirst("\\$(\\$Lambda.*|\\d+)$", "").replaceFirst(".*[.$]", "");
    }

    /** {@code IceBolt} gives {@code ice-bolt}, and {@code EMPBurst} gives {@code emp-burst}. */
    static String hyphenated(String name) {
        return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "-")
                .toLowerCase(Locale.ROOT);
    }
}
