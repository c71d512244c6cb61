package dev.underway.commands;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Splits a typed line. */
final class Words {
    /** A quote counts only at the start of a word, so that an apostrophe needs no care. */
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'(?![^\\h\\v])|([^\\h\\v]+)");

    private Words() {}

    static List<String> of(String line) {
        return WORD.matcher(line.replaceFirst("^\\h*/", ""))
                .results()
                .map(word ->
                        Objects.requireNonNullElse(word.group(1) != null ? word.group(1) : word.group(2), word.group()))
                .toList();
    }
}
