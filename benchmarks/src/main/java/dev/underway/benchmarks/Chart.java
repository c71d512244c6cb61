package dev.underway.benchmarks;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws each headline row of a page as a bar: its value as a multiple of its target, on a logarithmic scale. */
final class Chart {
    private static final int LEFT = 110;
    private static final int TARGET = 430;
    private static final int PIXELS_PER_DOUBLING = 80;
    private static final int TOP = 44;
    private static final int ROW = 26;

    private Chart() {}

    static String of(String page) {
        StringBuilder bars = new StringBuilder();
        int y = TOP;
        for (String key : Report.HEADLINES) {
            Matcher row = Pattern.compile("(?m)^\\| `" + key + "` .*\\| ([\\d.]+) \\| at most ([\\d.]+):")
                    .matcher(page);
            if (row.find()) {
                bars.append(bar(y, key, row.group(1), row.group(2)));
                y += ROW;
            }
        }
        StringBuilder grid = new StringBuilder();
        for (int doublings = -3; doublings <= 2; doublings++) {
            int x = TARGET + doublings * PIXELS_PER_DOUBLING;
            String label =
                    doublings == 0 ? "target" : doublings < 0 ? "1/" + (1 << -doublings) : "× " + (1 << doublings);
            grid.append(String.format(
                    Locale.ROOT,
                    "<path d='M%d %d V%d' stroke='%s'/><text x='%d' y='%d' text-anchor='middle'>%s</text>\n",
                    x,
                    TOP - 6,
                    y,
                    doublings == 0 ? "#222" : "#ccc",
                    x,
                    y + 16,
                    label));
        }
        return String.format(Locale.ROOT, """
                <svg xmlns='http://www.w3.org/2000/svg' width='800' height='%d' font-family='sans-serif' font-size='13' fill='#222'>
                <rect width='100%%' height='100%%' fill='white'/>
                <text x='12' y='22' font-weight='bold'>Each ratio as a multiple of its target. Shorter is better.</text>
                %s%s</svg>
                """, y + 28, grid, bars);
    }

    private static String bar(int y, String key, String value, String target) {
        double share = Double.parseDouble(value) / Double.parseDouble(target);
        long width = Math.max(
                2, Math.min(520, TARGET - LEFT + Math.round(PIXELS_PER_DOUBLING * Math.log(share) / Math.log(2))));
        return String.format(
                Locale.ROOT,
                "<text x='%d' y='%d' text-anchor='end'>%s</text><rect x='%d' y='%d' width='%d' height='18' fill='%s'/><text x='640' y='%d'>%s of %s%s</text>\n",
                LEFT - 8,
                y + 14,
                key,
                LEFT,
                y,
                width,
                share > 1 ? "#c2502e" : "#2e78a8",
                y + 14,
                value,
                target,
                share > 1 ? ", missed" : "");
    }
}
