package dev.underway.shell.script;

import java.util.regex.Pattern;

/** Keeps the backslashes of a Windows path, which Gogo would drop, or refuse as a bad Unicode escape. */
public final class Backslashes {
    private static final Pattern NESTED = Pattern.compile("\\$[({]");

    private Backslashes() {}

    /**
     * Doubles each backslash that stands before the name of a file or folder. The others still escape. Moves an
     * apostrophe out of its double quotes, where Gogo would take it for the start of another quote.
     */
    public static String protect(String line) {
        StringBuilder result = new StringBuilder();
        char quote = 0;
        int opened = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            boolean startsWord = i == 0 || Character.isWhitespace(line.charAt(i - 1)) || line.charAt(i - 1) == '"';
            if (c == '\\' && quote != '\'' && i + 1 < line.length()) {
                char next = line.charAt(++i);
                boolean share = next == '\\' && startsWord && i + 1 < line.length() && startsName(line.charAt(i + 1));
                result.append(share ? "\\\\\\" : startsName(next) ? "\\\\" : "\\")
                        .append(next);
            } else if (c == '#' && quote == 0 && startsWord) {
                int end = line.indexOf('\n', i) < 0 ? line.length() : line.indexOf('\n', i);
                result.append(line, i, end);
                i = end - 1;
            } else {
                if (c == quote) {
                    quote = 0;
                } else if (quote == 0 && (c == '\'' || c == '"')) {
                    quote = c;
                    opened = i;
                } else if (c == '\'' && !NESTED.matcher(line).region(opened, i).find()) {
                    result.append("\"\\'\"");
                    continue;
                }
                result.append(c);
            }
        }
        return result.toString();
    }

    private static boolean startsName(char c) {
        return Character.isLetterOrDigit(c) || "._-@+".indexOf(c) >= 0;
    }
}
