package dev.underway.trench.api;

import java.util.regex.Pattern;

/** Refuses bad values as they are written, where the stack trace still points at the mod's own line. */
final class Checks {
    private static final Pattern COLOUR = Pattern.compile("#[0-9a-fA-F]{6}");

    private Checks() {}

    static String colour(String text) {
        if (!COLOUR.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a colour. Write #rrggbb, such as #ffb454.");
        }
        return text;
    }

    static double between(double least, double most, double value, String what) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    "The " + what + " must be from " + least + " to " + most + ", and is " + value + ".");
        }
        return value;
    }
}
