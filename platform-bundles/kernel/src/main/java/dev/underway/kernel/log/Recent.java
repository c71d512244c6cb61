package dev.underway.kernel.log;

import dev.underway.api.mods.LogLine;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** The log's last lines, for a console. Any thread. */
final class Recent {
    private static final int KEPT = 500;
    private static final int LONGEST = 2_000;

    private final Deque<LogLine> lines = new ArrayDeque<>();
    private long count;

    synchronized void add(Instant time, Journal.Level level, String mod, String text) {
        if (lines.size() == KEPT) {
            lines.removeFirst();
        }
        String cut = text.length() <= LONGEST ? text : text.substring(0, LONGEST) + " [cut]";
        lines.add(new LogLine(++count, time, level.name().toLowerCase(Locale.ROOT), mod, cut));
    }

    synchronized List<LogLine> all() {
        return List.copyOf(lines);
    }
}
