package dev.underway.api.command;

import java.util.Map;
import java.util.Optional;

/** One use of a command, with its arguments by name, each of its parameter's type. */
public record Call(Caller caller, Map<String, Object> arguments) {
    /** The argument of a required parameter. */
    public <T> T get(String name, Class<T> type) {
        return find(name, type).orElseThrow(() -> new IllegalStateException("The call has no argument " + name + "."));
    }

    /** The argument of an optional parameter. */
    public <T> Optional<T> find(String name, Class<T> type) {
        return Optional.ofNullable(arguments.get(name)).map(CommandSpec.boxed(type)::cast);
    }
}
