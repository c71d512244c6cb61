package dev.underway.trench.engine.view;

import java.util.Locale;

/** Bounds what mods have written, so that no mod can make a scene large. */
public final class Words {
    /** The icon of a liquid. */
    public static final String DROP = "M12 3Q19 12 19 15a7 6 0 0 1-14 0Q5 12 12 3Z";

    static final int LONGEST_PATH = 2000;
    private static final int LONGEST_TEXT = 300;

    private Words() {}

    public static String clip(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…";
    }

    /** An amount, in any locale. */
    public static String tenths(double amount) {
        return String.format(Locale.ROOT, "%.1f", amount);
    }

    public static String path(String data) {
        return data.length() <= LONGEST_PATH ? data : "";
    }
}
