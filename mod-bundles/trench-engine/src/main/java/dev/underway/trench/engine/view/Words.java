package dev.underway.trench.engine.view;

/** Bounds what mods have written, so that no mod can make a scene large. */
public final class Words {
    static final int LONGEST_PATH = 2000;
    private static final int LONGEST_TEXT = 300;

    private Words() {}

    public static String clip(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…";
    }

    static String path(String data) {
        return data.length() <= LONGEST_PATH ? data : "";
    }
}
