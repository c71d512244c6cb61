package dev.underway.fleet;

import dev.underway.api.mods.Pin;
import dev.underway.fleet.Order.Phase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The coordinator's decisions. They rest on the order and the reports alone, so any server can take over. */
final class Steering {
    /** Each wave is this many times as large as all before it. */
    private static final int GROWTH = 2;

    private Steering() {}

    /** The reports are those of all servers in view, the coordinator's first. */
    static Order next(Order order, List<Report> reports) {
        if (!order.rolling()) {
            return order;
        }
        Set<String> present = reports.stream().map(Report::name).collect(Collectors.toSet());
        List<String> roster = order.plan().roster();
        List<String> lost =
                order.reached().stream().filter(name -> !present.contains(name)).toList();
        if (!lost.isEmpty()) {
            return order.ended(Phase.CALLED_OFF, String.join(", ", lost) + " went away after getting it.");
        } else if (2 * roster.stream().filter(present::contains).count() <= roster.size()) {
            return order.ended(Phase.CALLED_OFF, "Half of the servers, or more, went out of reach.");
        } else if (!awaited(order, reports).isEmpty()) {
            return order;
        }
        Set<String> reached = Set.copyOf(order.reached());
        List<String> wave = youngestFirst(reports).stream()
                .map(Report::name)
                .filter(name -> !reached.contains(name))
                .distinct()
                .limit((long) GROWTH * reached.size())
                .toList();
        return wave.isEmpty() ? order.ended(Phase.DONE, "") : order.reaching(wave);
    }

    /** The servers that have the profile and have not passed it yet. */
    static List<String> awaited(Order order, List<Report> reports) {
        Set<String> reached = Set.copyOf(order.reached());
        return reports.stream()
                .filter(report -> reached.contains(report.name()) && !(report.follows(order) && report.passed()))
                .map(Report::name)
                .toList();
    }

    /** One whose game ticks, and if possible one for which the profile is news. */
    static Optional<String> canary(List<Report> reports, List<Pin> target) {
        String set = Wire.fingerprint(target);
        return youngestFirst(reports).stream()
                .filter(Report::playing)
                .sorted(Comparator.comparing(
                        report -> Wire.fingerprint(report.mods()).equals(set)))
                .map(Report::name)
                .findFirst();
    }

    /** So that the coordinator is the last to be put at risk. */
    private static List<Report> youngestFirst(List<Report> reports) {
        List<Report> reversed = new ArrayList<>(reports);
        Collections.reverse(reversed);
        return reversed;
    }
}
