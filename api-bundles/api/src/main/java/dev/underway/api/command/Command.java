package dev.underway.api.command;

import dev.underway.api.content.Content;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** One command. Provide it as a component, or as a member of a {@link dev.underway.api.content.Family} or a {@link CommandSet}. */
@ConsumerType
public interface Command extends Content {
    @Override
    CommandSpec spec();

    /**
     * Runs on the game thread, between ticks. An {@link IllegalArgumentException} turns the call down with its
     * message. Any other throw is also a fault of the mod.
     *
     * @return what to tell the caller, or null
     */
    @Nullable
    Object run(Call call) throws Exception;

    /**
     * The command that calls one method, whose parameters are the command's.
     *
     * @see CommandMethod
     */
    static Command of(Object target, String method) {
        return MethodCommand.named(target, method);
    }

    /** The work of a command that is written as a lambda. See {@link Command#run}. */
    @ConsumerType
    @FunctionalInterface
    interface Body {
        @Nullable
        Object run(Call call) throws Exception;
    }
}
