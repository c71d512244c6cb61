package dev.underway.fleet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * What the fleet is to run. Orders are totally ordered, and a server keeps the greatest that it has seen. So servers that
 * can talk end up with the same one, whatever was lost, repeated or decided apart.
 *
 * @param phase how far the roll-out is
 * @param reached the servers that have been told to run the target, the canary first
 * @param reason why it was taken back
 */
record Order(Plan plan, Phase phase, List<String> reached, String reason) implements Comparable<Order> {
    static final Order NONE =
            new Order(new Plan(0, "", Edition.OWN, Edition.OWN, List.of(), "", false), Phase.DONE, List.of(), "");

    private static final Comparator<Order> PRECEDENCE = Comparator.<Order>comparingLong(order -> order.plan.serial)
            .thenComparing(order -> order.plan.id)
            .thenComparing(Order::phase)
            .thenComparingInt(order -> order.reached.size())
            .thenComparing(order -> String.join(" ", order.reached))
            .thenComparing(Order::reason);

    /**
     * What stays the same throughout one roll-out.
     *
     * @param id tells apart two roll-outs that got the same serial
     * @param base what to go back to
     * @param roster the servers that were there at the start
     */
    record Plan(
            long serial, String id, Edition target, Edition base, List<String> roster, String by, boolean newSigners) {}

    /** A later one overrules an earlier one. */
    enum Phase {
        ROLLING,
        /** For want of servers or of an answer. Those on the other side of a partition may finish all the same. */
        CALLED_OFF,
        DONE,
        /** The profile was found bad, or the operator took it back. */
        FAILED
    }

    /** The roll-out after this one, which must have ended. */
    Order followedBy(Edition target, List<String> roster, String canary, String by, boolean newSigners) {
        Plan next = new Plan(plan.serial + 1, UUID.randomUUID().toString(), target, settled(), roster, by, newSigners);
        return new Order(next, Phase.ROLLING, List.of(canary), "");
    }

    boolean rolling() {
        return phase == Phase.ROLLING;
    }

    /** What all run once it has ended. */
    Edition settled() {
        return phase == Phase.DONE ? plan.target : plan.base;
    }

    /** Nothing, for a server whose wave has not come. */
    Optional<Edition> wantedOn(String server) {
        if (rolling()) {
            return reached.contains(server) ? Optional.of(plan.target) : Optional.empty();
        }
        return plan.serial == 0 ? Optional.empty() : Optional.of(settled());
    }

    /** Names one switch of one roll-out, which a server makes once. */
    String stepTo(Edition edition) {
        return plan.id + "/" + edition.hash();
    }

    Order reaching(List<String> wave) {
        return new Order(
                plan, phase, Stream.concat(reached.stream(), wave.stream()).toList(), reason);
    }

    Order ended(Phase end, String why) {
        return new Order(plan, end, reached, why);
    }

    Order orGreater(Order other) {
        return compareTo(other) >= 0 ? this : other;
    }

    String inWords() {
        return switch (phase) {
            case ROLLING ->
                plan.target + " is being rolled out, and has reached " + reached.size() + " of " + plan.roster.size()
                        + " servers.";
            case DONE ->
                plan.serial == 0
                        ? "Nothing has been rolled out yet."
                        : plan.target + " was rolled out by " + plan.by + ".";
            case CALLED_OFF, FAILED ->
                "The roll-out of " + plan.target + " was taken back" + (reached.size() == 1 ? " at the canary" : "")
                        + ".\n  " + reason;
        };
    }

    @Override
    public int compareTo(Order other) {
        return PRECEDENCE.compare(this, other);
    }
}
