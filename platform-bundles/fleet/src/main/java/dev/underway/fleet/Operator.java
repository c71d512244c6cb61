package dev.underway.fleet;

import dev.underway.api.mods.Pin;
import dev.underway.api.server.Fleet;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What an operator asks of the fleet, from any one server. What cannot be done throws {@link IllegalArgumentException}. */
record Operator(Setup setup, Member member) {
    private static final long LOOK_MILLIS = 50;

    Fleet.Status status() throws IOException {
        Link.Poll poll = member.poll(true);
        Order order = member.memory().order();
        Map<String, Fleet.Server> absent = new TreeMap<>();
        order.plan()
                .roster()
                .forEach(name -> absent.put(name, new Fleet.Server(name, false, "away", "", List.of(), "")));
        poll.silent().forEach(name -> absent.put(name, new Fleet.Server(name, false, "silent", "", List.of(), "")));
        poll.reports().forEach(report -> absent.remove(report.name()));
        String coordinator = member.link().coordinator();
        Stream<Fleet.Server> present = poll.reports().stream()
                .map(report -> new Fleet.Server(
                        report.name(),
                        report.name().equals(coordinator),
                        stateOf(report, order),
                        Wire.fingerprint(report.mods()).substring(0, 12),
                        report.mods(),
                        report.problem()));
        return new Fleet.Status(
                order.inWords(),
                Stream.concat(present, absent.values().stream())
                        .sorted(Comparator.comparing(Fleet.Server::name))
                        .toList());
    }

    /** Gives the order, and returns it. The edition must be prepared here, so that the others can fetch it. */
    Order begin(Edition edition, List<Pin> pins, String by, boolean newSigners) throws IOException {
        Link.Poll poll = member.poll(true);
        Order last = member.memory().order();
        List<String> roster =
                poll.reports().stream().map(Report::name).distinct().sorted().toList();
        if (last.rolling()) {
            throw new IllegalArgumentException(last.inWords() + "\n  Wait for it, or take it back: fleet:abort");
        } else if (!poll.silent().isEmpty()) {
            throw new IllegalArgumentException(String.join(", ", poll.silent())
                    + " did not answer.\n  Try again when fleet:status shows none as silent.");
        } else if (roster.size() < poll.reports().size()) {
            throw new IllegalArgumentException(
                    "Two servers have the same name.\n  Give each its own in fleet.properties. See: fleet:status");
        } else if (2 * roster.size() <= setup.members().size()) {
            throw new IllegalArgumentException(
                    "Only " + roster.size() + " of the " + setup.members().size()
                            + " listed servers are in reach, and a roll-out needs more than half.\n  Start the others, or take them out of members.");
        }
        String canary = Steering.canary(poll.reports(), pins)
                .orElseThrow(() -> new IllegalArgumentException(
                        "Every server is paused, so none can try the profile.\n  Let one of them play."));
        Order order = last.followedBy(edition, roster, canary, by, newSigners);
        member.memory().learn(order);
        return order;
    }

    /** Waits for the end of a roll-out, and for the servers in reach to follow it. */
    String await(Order begun, Consumer<String> progress) throws IOException, InterruptedException {
        int told = 0;
        Order order = begun;
        for (; order.plan().equals(begun.plan()); order = member.memory().order()) {
            List<String> wave = order.reached()
                    .subList(
                            Math.min(told, order.reached().size()),
                            order.reached().size());
            if (!wave.isEmpty()) {
                progress.accept((told == 0 ? "Canary: " : "Wave: ") + String.join(", ", wave));
                told += wave.size();
            }
            if (!order.rolling()) {
                String outcome = settle(order);
                if (member.memory().order().equals(order)) {
                    if (order.phase() != Order.Phase.DONE) {
                        throw new IllegalArgumentException(outcome);
                    }
                    return outcome;
                }
            }
            pause();
        }
        throw new IllegalArgumentException("Another roll-out has taken the place of this one.\n  " + order.inWords());
    }

    String abort(String by) throws IOException, InterruptedException {
        member.poll(false);
        Order order = member.memory().order();
        if (!order.rolling()) {
            throw new IllegalArgumentException(
                    "No roll-out is under way.\n  To go back to an earlier profile, roll that one out.");
        }
        return settle(member.memory().learn(order.ended(Order.Phase.FAILED, by + " asked for that.")));
    }

    private String settle(Order order) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + setup.patience().toNanos();
        List<Report> reports = member.poll(false).reports();
        while (member.memory().order().equals(order)
                && System.nanoTime() - deadline < 0
                && reports.stream()
                        .anyMatch(report ->
                                !report.follows(order) && report.problem().isEmpty())) {
            pause();
            reports = member.poll(false).reports();
        }
        List<String> behind = reports.stream()
                .filter(report -> !report.follows(order))
                .map(Report::name)
                .toList();
        int count = reports.size() - behind.size();
        String servers = count + (count == 1 ? " server" : " servers");
        return (order.phase() == Order.Phase.DONE
                        ? order.plan().target() + " runs on " + servers + "."
                        : order.inWords() + "\n  Back on the earlier mods: " + servers + ".")
                + (behind.isEmpty() ? "" : "\n  Still behind: " + String.join(", ", behind) + ". See: fleet:status");
    }

    private void pause() throws IOException, InterruptedException {
        if (member.link().coordinator().isEmpty()) {
            throw new IOException("this server has left the fleet");
        }
        Thread.sleep(LOOK_MILLIS);
    }

    private static String stateOf(Report report, Order order) {
        if (order.wantedOn(report.name()).isEmpty()) {
            return order.rolling() ? "waiting" : "own";
        } else if (!report.follows(order)) {
            return "behind";
        } else if (order.rolling()) {
            return report.passed() ? "passed" : "watching";
        } else if (order.settled().equals(Edition.OWN)) {
            return "own";
        }
        return report.changed() ? "changed" : "current";
    }
}
