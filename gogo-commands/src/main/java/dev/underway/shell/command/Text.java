package dev.underway.shell.command;

import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out answers for people. */
public final class Text {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private Text() {}

    /** Spells out control characters as JSON does, so that a mod's name or message cannot steer the terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text.replace("\r\n", "\n"))
                .replaceAll(found ->
                        "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
    }

    /** Lines up cells in columns. Only the first line of a cell is shown. */
    static String table(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], firstLine(row.get(i)).length());
            }
        }
        StringJoiner table = new StringJoiner("\n");
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String cell = firstLine(row.get(i));
                line.append(cell).append(" ".repeat(widths[i] - cell.length() + 2));
            }
            table.add(line.toString().stripTrailing());
        }
        return table.toString();
    }

    /** A table with a heading, or a sentence if there is nothing to list. */
    static String table(List<String> heading, Stream<List<String>> rows, String whenEmpty) {
        List<List<String>> all = Stream.concat(Stream.of(heading), rows).toList();
        return all.size() == 1 ? whenEmpty : table(all);
    }

    /** Nested maps and lists as an indented outline. What holds only plain values stays on one line. */
    static String outline(Map<?, ?> fields) {
        StringJoiner lines = new StringJoiner("\n");
        fields.forEach((key, value) -> lines.add(key + ":" + nested(value)));
        return lines.toString();
    }

    static String indent(String text) {
        return text.indent(2).stripTrailing();
    }

    private static String nested(@Nullable Object value) {
        if (value instanceof Map<?, ?> fields && !isFlat(fields.values())) {
            return "\n" + indent(outline(fields));
        }
        if (value instanceof List<?> members && !isFlat(members)) {
            return "\n"
                    + indent(members.stream()
                            .map(member -> "- " + nested(member).strip())
                            .collect(Collectors.joining("\n")));
        }
        return " " + value;
    }

    private static boolean isFlat(Collection<?> values) {
        return values.stream().noneMatch(value -> value instanceof Map || value instanceof List);
    }

    private static String firstLine(String text) {
        return text.lines().findFirst().orElse("");
    }
}
