package dev.underway.shell.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;

/**
 * One of Underway's own commands, with all that help and completion say of it.
 *
 * @param name as it is typed: {@code scope:function}, or a bare word
 * @param flag the one option that it takes, or empty
 */
public record Command(String name, Operand operand, String flag, String summary, Action action) implements Function {
    /** The Gogo scope of the commands that are typed as a bare word. */
    public static final String OWN_SCOPE = "underway";

    public static final String JSON = "--json";

    private static final String NEW_SIGNER = "--new-signer";

    /** The work of a command. It returns the text to print, or throws {@link Refused}. */
    public interface Action {
        String run(Call call) throws Exception;
    }

    public static Command doing(String name, Operand operand, String summary, Action action) {
        return new Command(name, operand, "", summary, action);
    }

    static Command showing(String name, Operand operand, String summary, Action action) {
        return new Command(name, operand, JSON, summary, action);
    }

    /** For a command that may put one version of a mod in the place of another. */
    static Command updating(String name, Operand operand, String summary, Action action) {
        return new Command(name, operand, NEW_SIGNER, summary, action);
    }

    /** Whether it takes {@code --json}. */
    public boolean shows() {
        return flag.equals(JSON);
    }

    /** For work whose service refuses with an {@link IllegalArgumentException} in words for the user. */
    static Action explained(Action action) {
        return call -> {
            try {
                return action.run(call);
            } catch (IllegalArgumentException refusal) {
                throw new Refused(String.valueOf(refusal.getMessage()));
            }
        };
    }

    /** The name that Gogo knows it by. */
    public String scopedName() {
        return name.contains(":") ? name : OWN_SCOPE + ":" + name;
    }

    String usage() {
        return (name + " " + operand.usage()).strip() + (flag.isEmpty() ? "" : " [" + flag + "]");
    }

    String help() {
        return usage() + "\n  " + summary;
    }

    /** Prints its answer: Gogo drops a returned value in a loop, before a semicolon and in a redirection. */
    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) throws Exception {
        List<String> words = new ArrayList<>();
        arguments.forEach(argument -> flatten(argument, words));
        String answer = words.equals(List.of("--help")) ? help() : action.run(call(session, words));
        if (!answer.isEmpty()) {
            System.out.println(Text.printable(answer));
        }
        return null;
    }

    private Call call(CommandSession session, List<String> words) {
        boolean flagged = !flag.isEmpty() && words.remove(flag);
        for (String word : words) {
            if (word.startsWith("--")) {
                throw new Refused(name + " has no option " + word + ".\n  Write: " + usage());
            }
        }
        if (!operand.allows(words.size())) {
            throw new Refused(
                    name + " was given too " + (words.isEmpty() ? "little" : "much") + ".\n  Write: " + usage());
        }
        return new Call(session, List.copyOf(words), flagged && shows(), flagged && flag.equals(NEW_SIGNER));
    }

    /** A wildcard or a list reaches a command as one argument. */
    static void flatten(@Nullable Object argument, List<String> words) {
        if (argument instanceof Collection<?> members) {
            members.forEach(member -> flatten(member, words));
        } else if (argument != null) {
            words.add(argument.toString());
        }
    }
}
