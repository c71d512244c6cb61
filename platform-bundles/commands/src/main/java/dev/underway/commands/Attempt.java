package dev.underway.commands;

import dev.underway.api.command.Call;
import dev.underway.api.command.Command;
import dev.underway.api.command.Console;
import dev.underway.api.command.Console.Reply;
import dev.underway.api.content.Extension;
import java.util.Objects;
import java.util.Optional;

/** One run of a command under the fault guard. Only text comes out, so that a caller keeps nothing of the mod. */
final class Attempt {
    private String failure = "The log has the details.";

    static Reply run(Console.Entry entry, Extension<Command> command, Call call) {
        Attempt attempt = new Attempt();
        return command.call(content -> Optional.of(attempt.inside(content, call)), Optional.<Reply>empty())
                .orElseGet(
                        () -> new Reply(false, entry.name() + " of " + entry.mod() + " failed.\n  " + attempt.failure));
    }

    Reply inside(Command command, Call call) {
        try {
            return new Reply(true, Objects.toString(command.run(call), ""));
        } catch (Exception thrown) {
            // A subclass, such as for a bad number, is a slip of the mod's and not an answer.
            if (thrown.getClass() == IllegalArgumentException.class && thrown.getMessage() != null) {
                return new Reply(false, thrown.getMessage());
            }
            failure = "It threw " + thrown + ". The log has the details.";
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }
}
