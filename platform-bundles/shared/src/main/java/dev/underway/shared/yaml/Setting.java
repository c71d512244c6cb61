package dev.underway.shared.yaml;

import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * A value on its way into a file.
 *
 * @param literal whether it is a number or a boolean, and so is never quoted
 * @param comment goes above it, if the file does not have the key yet
 */
public record Setting(String key, String text, boolean literal, String comment) {
    private static final Pattern PLAIN = Pattern.compile("\\p{L}[\\p{L}\\p{N}_+./-]*+(?: [\\p{L}\\p{N}_+./-]++){0,20}");
    private static final Pattern OTHER_TYPE = Pattern.compile("(?i)true|false|null|yes|no|on|off");

    String yaml() {
        if (literal
                || (PLAIN.matcher(text).matches() && !OTHER_TYPE.matcher(text).matches())) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(point -> {
            if (point == '"' || point == '\\') {
                quoted.append('\\').appendCodePoint(point);
            } else if (printable(point)) {
                quoted.appendCodePoint(point);
            } else {
                quoted.append("\\u").append(HexFormat.of().toHexDigits((char) point));
            }
        });
        return quoted.append('"').toString();
    }

    /** Its comment and itself, as whole lines. */
    String lines() {
        StringBuilder lines = new StringBuilder();
        comment.lines().forEach(line -> {
            lines.append("# ");
            line.codePoints().forEach(point -> lines.appendCodePoint(printable(point) ? point : ' '));
            lines.append('\n');
        });
        return lines + key + ": " + yaml() + "\n";
    }

    private static boolean printable(int point) {
        return !Character.isISOControl(point)
                && Character.getType(point) != Character.SURROGATE
                && point != 0x2028
                && point != 0x2029
                && point != 0xfeff
                && point != 0xfffe
                && point != 0xffff;
    }
}
