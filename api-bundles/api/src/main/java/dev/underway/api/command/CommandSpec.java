package dev.underway.api.command;

import dev.underway.api.Id;
import dev.underway.api.content.Spec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a command says of itself. Players type its name with no mod before it, so all commands share the namespace
 * {@code command}: a name that is taken is refused, unless the newcomer {@code replaces("command:NAME")}.
 */
public final class CommandSpec extends Spec<CommandSpec> {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]{0,63}");
    private static final Set<Class<?>> TYPES = Set.of(
            String.class, Boolean.class, Integer.class, Long.class, Float.class, Double.class, Id.class, Player.class);

    private final String help;
    private Permission level = Permission.ADMIN;
    private List<Parameter> parameters = List.of();

    /** One parameter. The type is never a primitive one. */
    public record Parameter(String name, Class<?> type, boolean optional) {}

    private CommandSpec(String name, String help) {
        super("command:" + name);
        this.help = Objects.requireNonNull(help, "help");
    }

    public static CommandSpec of(String name, String help) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "'" + name + "' cannot name a command. Use up to 64 lower-case letters, digits, - and _.");
        }
        return new CommandSpec(name, help);
    }

    public String help() {
        return help;
    }

    /** The lowest level that may run it. The default is {@link Permission#ADMIN}. */
    public CommandSpec level(Permission lowest) {
        return with(copy -> copy.level = lowest);
    }

    public Permission level() {
        return level;
    }

    /**
     * Adds a parameter: a {@code String}, {@code boolean}, {@code int}, {@code long}, {@code float}, {@code double},
     * enum, {@link Id} of content in play, or {@link Player}. A last {@code String} takes the rest of the line.
     */
    public CommandSpec takes(String name, Class<?> type) {
        return plus(new Parameter(name, boxed(type), false));
    }

    /** Adds a parameter that the caller may leave out. Only such ones can follow it. */
    public CommandSpec mayTake(String name, Class<?> type) {
        return plus(new Parameter(name, boxed(type), true));
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** The command with this spec and a lambda as its work. */
    public Command runs(Command.Body body) {
        return new Lambda(this, Objects.requireNonNull(body, "body"));
    }

    @SuppressWarnings("unchecked")
    static <T> Class<T> boxed(Class<T> type) {
        return (Class<T>) Map.<Class<?>, Class<?>>of(
                        boolean.class, Boolean.class,
                        int.class, Integer.class,
                        long.class, Long.class,
                        float.class, Float.class,
                        double.class, Double.class)
                .getOrDefault(type, type);
    }

    private CommandSpec plus(Parameter added) {
        String which = "The parameter " + added.name() + " of " + id();
        if (!added.type().isEnum() && !TYPES.contains(added.type())) {
            throw new IllegalArgumentException(which + " is a " + added.type().getSimpleName()
                    + ". Make it a String, boolean, int, long, float, double, enum, Id or Player.");
        } else if (!added.optional() && parameters.stream().anyMatch(Parameter::optional)) {
            throw new IllegalArgumentException(which + " follows an optional one. Put the optional ones last.");
        } else if (parameters.stream().anyMatch(other -> other.name().equals(added.name()))) {
            throw new IllegalArgumentException(which + " is there twice. Rename one.");
        }
        return with(copy -> copy.parameters =
                Stream.concat(parameters.stream(), Stream.of(added)).toList());
    }

    private static final class Lambda implements Command {
        private final CommandSpec spec;
        private final Body body;

        Lambda(CommandSpec spec, Body body) {
            this.spec = spec;
            this.body = body;
        }

        @Override
        public CommandSpec spec() {
            return spec;
        }

        @Override
        public @Nullable Object run(Call call) throws Exception {
            return body.run(call);
        }
    }
}
