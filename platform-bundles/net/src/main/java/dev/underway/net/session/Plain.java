package dev.underway.net.session;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes another machine's text fit for a terminal, a log or a chat. */
public final class Plain {
    /** Control characters, line separators, half surrogate pairs, and what reverses the text after it. */
    private static final Pattern UNFIT =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

    private Plain() {}

    public static String line(String text, int longest) {
        String cut = text.length() > longest ? text.substring(0, longest) + "…" : text;
        return UNFIT.matcher(cut).replaceAll(" ").strip();
    }

    /** Keeps line breaks, and indents what follows one so that it cannot pass for a line of its own. */
    public static String lines(String text) {
        return text.lines().limit(500).map(line -> line(line, 2000)).collect(Collectors.joining("\n  "));
    }
}
