package dev.underway.shared.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the name that someone most likely meant. */
public final class Nearest {
    private static final int LONGEST = 200;

    private Nearest() {}

    /** "Did you mean X? ", or nothing if no name is close. */
    public static String hint(String typed, Collection<String> names) {
        return to(typed, names).map(name -> "Did you mean " + name + "? ").orElse("");
    }

    public static Optional<String> to(String typed, Collection<String> names) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        return wanted.length() > LONGEST
                ? Optional.empty()
                : names.stream()
                        .filter(name -> close(wanted, name.toLowerCase(Locale.ROOT)))
                        .min(Comparator.<String>comparingInt(name -> edits(wanted, name.toLowerCase(Locale.ROOT)))
                                // Letters are left out more often than they are mistyped.
                                .thenComparing(name -> -name.length())
                                .thenComparing(Comparator.naturalOrder()));
    }

    /** How many letters must change to make one name of the other, in any letter case. */
    public static int distance(String one, String other) {
        return edits(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
    }

    private static boolean close(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        return (shorter > 2 && (one.contains(other) || other.contains(one))) || edits(one, other) <= (shorter + 2) / 3;
    }

    private static int edits(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int down = 1; down <= one.length(); down++) {
            int diagonal = row[0]++;
            for (int across = 1; across < row.length; across++) {
                int replaced = diagonal + (one.charAt(down - 1) == other.charAt(across - 1) ? 0 : 1);
                diagonal = row[across];
                row[across] = Math.min(replaced, Math.min(row[across], row[across - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
