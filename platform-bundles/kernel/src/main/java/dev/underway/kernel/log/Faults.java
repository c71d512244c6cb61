package dev.underway.kernel.log;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns what a mod threw into text at once, because an exception that is kept keeps the mod's classes. */
public final class Faults {
    private static final int MAX_SUMMARY = 400;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029&&[^\\n\\t]]");
    private static final Pattern FRAME = Pattern.compile("\\s+at (?:\\S*/)?([^/(]+)\\(([^)]*:\\d+)\\)");
    private static final Pattern NOT_THE_MODS =
            Pattern.compile("(java|javax|jdk|sun|org\\.apache\\.felix|org\\.osgi|dev\\.underway\\.(api|kernel))\\..*");
    private static final String CAUSED_BY = "Caused by: ";

    private Faults() {}

    public static String trace(Throwable thrown) {
        try {
            StringWriter text = new StringWriter();
            thrown.printStackTrace(new PrintWriter(text));
            return text.toString();
        } catch (RuntimeException | Error unprintable) {
            // The exception's own methods are the mod's code too.
            return thrown.getClass().getName();
        }
    }

    public static String summary(Throwable thrown) {
        return summary(trace(thrown));
    }

    /** One line for a player: the root cause, and the mod's line that threw it. DS reports failures as trace text. */
    public static String summary(String trace) {
        int root = trace.lastIndexOf("\n" + CAUSED_BY);
        String cause = root < 0 ? trace : trace.substring(root + 1 + CAUSED_BY.length());
        String head = cause.lines().findFirst().orElse("").replaceFirst("^(?:[\\w$]+[.$])+", "");
        String shortened = head.length() > MAX_SUMMARY ? head.substring(0, MAX_SUMMARY) + "..." : head;
        return printable(shortened) + place(cause);
    }

    /** Where a stuck thread is in the mod's code, in the form of {@link #summary}'s ending. */
    public static String place(Thread thread) {
        return place(stack(thread));
    }

    public static String stack(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .map(frame -> "\tat " + frame)
                .collect(Collectors.joining("\n"));
    }

    /** Spells out the control characters that could move a terminal's cursor. */
    public static String printable(String text) {
        return CONTROL.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
    }

    public static String place(String trace) {
        return trace.lines()
                .map(FRAME::matcher)
                .filter(frame ->
                        frame.matches() && !NOT_THE_MODS.matcher(frame.group(1)).matches())
                .map(frame -> " (" + printable(frame.group(2)) + ")")
                .findFirst()
                .orElse("");
    }
}
