package dev.underway.api;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A namespaced name, {@code mod:name}. Immutable. */
public final class Id implements Comparable<Id> {
    private static final Pattern FORM = Pattern.compile("[A-Za-z0-9_.-]+:[a-z0-9_./-]+");

    private final String text;

    private Id(String text) {
        this.text = text;
    }

    /** Reads {@code mod:name}, or throws {@link IllegalArgumentException} with the form that an id has. */
    public static Id of(String text) {
        if (!FORM.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not an id. Write mod:name, with only lower-case"
                    + " letters, digits and - _ . / in the name.");
        }
        return new Id(text);
    }

    /** Reads a name as the given mod would write it: a name with no colon is one of the mod's own. */
    public static Id within(String mod, String name) {
        return of(name.indexOf(':') < 0 ? mod + ":" + name : name);
    }

    public String mod() {
        return text.substring(0, text.indexOf(':'));
    }

    public String name() {
        return text.substring(text.indexOf(':') + 1);
    }

    @Override
    public int compareTo(Id other) {
        return text.compareTo(other.text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Id id && text.equals(id.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
