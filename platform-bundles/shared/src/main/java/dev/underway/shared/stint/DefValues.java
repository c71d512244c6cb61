package dev.underway.shared.stint;

import java.util.regex.Pattern;

/** Gives types to the free values of a def, all of which are text in XML. */
public final class DefValues {
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+");

    private DefValues() {}

    /** A boolean or a number if it reads as one, and otherwise the text. */
    public static Object typed(String text) {
        if (text.equals("true") || text.equals("false")) {
            return Boolean.valueOf(text);
        } else if (WHOLE.matcher(text).matches()) {
            return Long.valueOf(text);
        }
        return DECIMAL.matcher(text).matches() ? Double.valueOf(text) : text;
    }
}
