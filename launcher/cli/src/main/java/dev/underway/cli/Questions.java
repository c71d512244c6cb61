package dev.underway.cli;

import dev.underway.api.command.CommandSpec;
import dev.underway.api.command.Console;
import dev.underway.api.net.Consent;
import dev.underway.api.net.Difference;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Collectors;

/** Shows the player how a server's mods differ, and takes the answer as a command. Game thread, but for {@link #decline}. */
final class Questions implements Consent {
    private final CompletableFuture<Boolean> asked = new CompletableFuture<>();
    private final Output output;

    /** What the player has accepted, which they are not asked again when the connection is made anew. */
    private final Set<String> accepted = new HashSet<>();

    private volatile Optional<Answer> standing;
    private volatile CompletableFuture<Answer> open = CompletableFuture.completedFuture(Answer.NO);
    private Set<String> shown = Set.of();
    private int number;

    /** The word after the question's number. */
    enum Extent {
        ALL
    }

    Questions(Output output, boolean acceptsAll) {
        this.output = output;
        standing = acceptsAll ? Optional.of(Answer.THESE_AND_UPDATES) : Optional.empty();
    }

    void offer(Console console) {
        console.add(
                "peer",
                CommandSpec.of(
                                "accept",
                                "Runs the server's mods that a question lists, and with 'all' its later ones too.")
                        .takes("question", int.class)
                        .mayTake("all", Extent.class)
                        .runs(call -> accept(
                                call.get("question", Integer.class),
                                call.find("all", Extent.class).isPresent())));
        console.add(
                "peer",
                CommandSpec.of("decline", "Plays with your own mods, if the server allows that.")
                        .runs(call -> {
                            if (open.isDone()) {
                                throw new IllegalArgumentException("No question is open.");
                            }
                            decline();
                            return "Declined.";
                        }));
    }

    /** Completes when the player first has something to answer. */
    CompletableFuture<Boolean> asked() {
        return asked;
    }

    /** Says no, now and from now on, unless all has been accepted. */
    void decline() {
        standing = standing.or(() -> Optional.of(Answer.NO));
        open.complete(Answer.NO);
    }

    @Override
    public CompletionStage<Answer> ask(Difference difference) {
        shown = difference.items().stream()
                .map(item -> item.mod() + " " + item.hash())
                .collect(Collectors.toSet());
        output.log("To match the server, this game would:\n"
                + difference.text().indent(2).stripTrailing());
        open = new CompletableFuture<>();
        standing.or(() -> accepted.containsAll(shown) ? Optional.of(Answer.THESE) : Optional.empty())
                .ifPresent(open::complete);
        if (open.isDone()) {
            output.log(open.join() == Answer.NO ? "That is declined." : "You have accepted that.");
        } else {
            number++;
            output.log("A mod can do all that you can on this machine. Type one of:\n  accept " + number + "\n  accept "
                    + number + " all   (also what the server takes up later)\n  decline");
            asked.complete(true);
        }
        return open;
    }

    /** The number keeps an answer from going to a question that came while it was being typed. */
    private String accept(int question, boolean all) {
        if (open.isDone() || question != number) {
            throw new IllegalArgumentException(
                    open.isDone() ? "No question is open." : "The open question is " + number + ". Read it first.");
        }
        accepted.addAll(shown);
        standing = all ? Optional.of(Answer.THESE_AND_UPDATES) : standing;
        open.complete(standing.orElse(Answer.THESE));
        return "Accepted.";
    }
}
