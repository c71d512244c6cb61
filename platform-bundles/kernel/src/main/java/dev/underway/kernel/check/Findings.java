package dev.underway.kernel.check;

import dev.underway.kernel.check.Space.Origin;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Puts all that is wrong with one mod into a player's words, a line for each thing, at its first place. */
final class Findings {
    private static final int MAX_LINES = 50;

    private Findings() {}

    static Refusal refusal(String mod, List<Break> breaks, List<Use> forbidden, List<String> unreadable) {
        List<String> lines = new ArrayList<>(ofUses(forbidden));
        unreadable.forEach(
                entry -> lines.add(Faults.printable(entry) + " cannot be read, so what it uses is not known."));
        boolean banned = !lines.isEmpty();
        lines.addAll(ofBreaks(breaks));
        String others = breaks.stream()
                .filter(each -> each.supplier().origin() != Origin.OWN)
                .map(Break::label)
                .distinct()
                .collect(Collectors.joining(" and "));
        List<String> faults = new ArrayList<>();
        List<String> fixes = new ArrayList<>();
        if (banned) {
            faults.add("uses what this game does not allow");
            fixes.add("Ask its author to do without that, or whoever runs the game to allow it.");
        }
        if (!others.isEmpty()) {
            faults.add("does not fit " + others);
            fixes.add("Use a version of " + mod + " that was made for " + others + ", or ask its author for one.");
        } else if (breaks.stream().anyMatch(each -> each.label().equals(Break.OWN_JAR))) {
            faults.add("is not complete");
            fixes.add("Download it again, or ask its author for a clean build.");
        } else if (!breaks.isEmpty()) {
            faults.add("does not import all that it uses");
            fixes.add("Ask its author to build it with bnd, which writes the imports.");
        }
        String cause = "It " + String.join(", and ", faults) + ":" + shown(lines);
        String fix = String.join(" ", fixes);
        // Another version of the other mod may end it, and then this one starts by itself.
        boolean mayPass =
                !banned && breaks.stream().allMatch(each -> each.supplier().origin() == Origin.OTHER_MOD);
        return new Refusal(
                mod,
                mayPass ? Problem.blocked(cause, fix) : Problem.failed(cause, fix),
                lines.size() > MAX_LINES ? String.join("\n", lines) : "");
    }

    static List<String> ofBreaks(List<Break> breaks) {
        Map<String, List<Use>> byText = new LinkedHashMap<>();
        breaks.forEach(each ->
                byText.computeIfAbsent(each.text(), unused -> new ArrayList<>()).add(each.use()));
        return lines(byText, (use, more) -> use.place() + (more.isEmpty() ? "" : " (" + more.substring(2) + ")"));
    }

    /** A call says more than the mere mention of its class does. */
    private static List<String> ofUses(List<Use> uses) {
        Set<String> called = uses.stream().filter(Use::ofMember).map(Use::owner).collect(Collectors.toSet());
        Map<String, List<Use>> byText = new LinkedHashMap<>();
        uses.stream()
                .filter(use -> use.ofMember() || !called.contains(use.owner()))
                .forEach(use -> byText.computeIfAbsent(use.phrase() + ".", unused -> new ArrayList<>())
                        .add(use));
        return lines(byText, (use, more) -> use.user() + " (" + use.place() + more + ")");
    }

    private static List<String> lines(Map<String, List<Use>> byText, BiFunction<Use, String, String> subject) {
        List<String> lines = new ArrayList<>();
        byText.forEach((text, uses) -> {
            Use first = uses.stream()
                    .min(Comparator.comparing(use -> use.line() == 0))
                    .orElseThrow();
            long more = uses.stream().map(Use::place).distinct().count() - 1;
            String elsewhere = more == 0 ? "" : ", and " + more + (more == 1 ? " more place" : " more places");
            lines.add(subject.apply(first, elsewhere) + " " + Faults.printable(text));
        });
        return lines;
    }

    private static String shown(List<String> lines) {
        if (lines.size() == 1) {
            return " " + lines.get(0);
        }
        int more = lines.size() - MAX_LINES;
        return lines.stream().limit(MAX_LINES).map(line -> "\n  " + line).collect(Collectors.joining())
                + (more > 0 ? "\n  The other " + more + " are in logs/underway.log." : "");
    }
}
