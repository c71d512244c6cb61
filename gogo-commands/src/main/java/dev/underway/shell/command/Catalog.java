package dev.underway.shell.command;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.service.command.CommandSession;
import org.jline.utils.Levenshtein;

/** The commands that a session can run right now, as {@code scope:function}. */
public final class Catalog {
    /** Where a bare word is looked for first, in this order. */
    static final List<String> STANDARD_SCOPES = List.of(Command.OWN_SCOPE, "gogo", "felix", "osgi");

    /** The methods of {@code BundleContext} and {@code System}, which are too many to list or complete. */
    private static final List<String> REFLECTED_SCOPES = List.of("context", "system");

    private Catalog() {}

    /** Gogo keeps the name of a command that has gone, so each name is checked. */
    public static List<String> names(CommandSession session) {
        return ((Set<?>) session.get(CommandSessionImpl.COMMANDS))
                .stream()
                        .map(String::valueOf)
                        .filter(name -> !REFLECTED_SCOPES.contains(scope(name)) && session.get(name) != null)
                        .sorted()
                        .toList();
    }

    /** The scopes in the order in which a bare word is looked for. Gogo's own {@code *} stops at a name that has gone. */
    public static String searchPath(CommandSession session) {
        return Stream.of(
                        STANDARD_SCOPES.stream(),
                        names(session).stream().map(Catalog::scope),
                        REFLECTED_SCOPES.stream())
                .flatMap(scopes -> scopes)
                .distinct()
                .collect(Collectors.joining(":"));
    }

    /** The command that a mistyped word was most likely meant to be. */
    public static Optional<String> nearest(CommandSession session, String word) {
        ToIntFunction<String> distance = name -> Levenshtein.distance(name, word);
        return names(session).stream()
                .map(Catalog::spelling)
                .filter(name -> distance.applyAsInt(name) <= Math.min(2, word.length() / 3))
                .min(Comparator.comparingInt(distance));
    }

    /** The usual way to type a command: the standard ones go without their scope. */
    public static String spelling(String name) {
        return STANDARD_SCOPES.contains(scope(name)) ? function(name) : name;
    }

    public static String scope(String name) {
        return name.substring(0, name.indexOf(':'));
    }

    public static String function(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
