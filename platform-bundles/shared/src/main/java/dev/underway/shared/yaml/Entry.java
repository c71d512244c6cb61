package dev.underway.shared.yaml;

import org.jspecify.annotations.Nullable;

/**
 * One key of a file.
 *
 * @param text null for a list or a mapping
 * @param from where the value's text starts, or the key ends if the value is not simply on the key's line
 */
public record Entry(@Nullable String text, int line, int from, int to, boolean fromKey, String anchor) {
    /** Throws {@link IllegalArgumentException} if it is no single value. */
    public String scalar() {
        if (text == null) {
            throw new IllegalArgumentException("It has a list or further keys. Write one value after the colon.");
        }
        return text;
    }
}
