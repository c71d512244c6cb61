package dev.underway.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of one run, in the forms that people and programs read. */
record Report(List<Row> rows) {
    /** The rows by which the platform is judged. */
    static final List<String> HEADLINES =
            List.of("pause", "swap", "swapScale", "edit", "event", "patch", "unpatched", "boot", "bootScale", "memory");

    private static final Pattern SECTION = Pattern.compile("(?s)(?<=<!-- results -->\\n).*(?=<!-- /results -->)");

    boolean missed() {
        return rows.stream().anyMatch(Row::missed);
    }

    Report headlines() {
        return new Report(HEADLINES.stream()
                .flatMap(key -> rows.stream().filter(row -> row.key().equals(key)))
                .toList());
    }

    String json() {
        return rows.stream()
                .map(row -> "\"" + row.key() + "\":" + number(row.value(), 6))
                .collect(Collectors.joining(",", "{", "}"));
    }

    String table() {
        StringBuilder table = new StringBuilder(
                        "| Key | Measure | Underway | Baseline | Bare Felix | Value | Target |\n")
                .append("|---|---|--:|--:|--:|--:|---|\n");
        for (Row row : rows) {
            List<String> cells = new ArrayList<>(List.of("`" + row.key() + "`", row.what()));
            cells.addAll(row.figures());
            cells.addAll(Collections.nCopies(3 - row.figures().size(), ""));
            cells.add(number(row.value(), 3));
            cells.add(
                    row.target().isEmpty()
                            ? ""
                            : "at most " + number(row.target().getAsDouble(), 3)
                                    + (row.missed() ? ": **missed**" : ": met"));
            table.append("| ").append(String.join(" | ", cells)).append(" |\n");
        }
        return table + "\n" + machine() + "\n";
    }

    /** A page with this report in place of the last one. */
    String within(String page) {
        Matcher section = section(page);
        return page.substring(0, section.start()) + table() + page.substring(section.end());
    }

    /** A page with these rows in place of those of the same keys, or after them. Its other rows stay. */
    String among(String page) {
        Matcher section = section(page);
        if (!section.group().contains(machine())) {
            throw new IllegalArgumentException(
                    "The page's figures are from another machine. Name no group with --write.");
        }
        Map<String, String> lines = new LinkedHashMap<>();
        (section.group() + table())
                .lines()
                .filter(line -> line.startsWith("|"))
                .forEach(line -> lines.put(line.substring(0, line.indexOf('|', 1)), line));
        return page.substring(0, section.start()) + String.join("\n", lines.values()) + "\n\n" + machine() + "\n"
                + page.substring(section.end());
    }

    private static Matcher section(String page) {
        Matcher section = SECTION.matcher(page);
        if (!section.find()) {
            throw new IllegalArgumentException("The page has no lines <!-- results --> and <!-- /results -->.");
        }
        return section;
    }

    private static String number(double value, int digits) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return (value == Math.rint(value) ? exact : exact.round(new MathContext(digits)))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String machine() {
        return "Measured on " + Runtime.getRuntime().availableProcessors() + " cores of " + processor() + ", "
                + System.getProperty("os.name") + ", " + System.getProperty("java.vm.name") + " "
                + System.getProperty("java.version") + ".";
    }

    private static String processor() {
        String fallback =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException notLinux) {
            return fallback;
        }
    }
}
