package dev.underway.commands;

import dev.underway.api.Log;
import dev.underway.api.Mod;
import dev.underway.api.Registration;
import dev.underway.api.command.Call;
import dev.underway.api.command.Caller;
import dev.underway.api.command.Command;
import dev.underway.api.command.Console;
import dev.underway.api.command.Console.Reply;
import dev.underway.api.command.Permission;
import dev.underway.api.command.Player;
import dev.underway.api.host.Platform;
import dev.underway.shared.text.Nearest;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Console} service. */
@Component(immediate = true)
public final class CommandSystem implements Console {
    private static final int LONGEST_LINE = 4096;

    /** A server's login, typed into a shell or handed to a command that passes it on. */
    private static final Pattern PASSWORD = Pattern.compile("(?is)(^(?:\\S*:)?login|/login) .*");

    private final Platform platform;
    private final Log log;
    private final Catalogue catalogue;
    private final Arguments arguments;
    private final Deque<Supplier<List<Player>>> sources = new ConcurrentLinkedDeque<>();

    @Activate
    public CommandSystem(@Reference Platform platform, @Reference Mod mod) {
        this.platform = platform;
        this.log = mod.log();
        this.catalogue = new Catalogue(() -> mod.publish(new Changed()));
        this.arguments = new Arguments(platform.mods()::content, this::playing);
        platform.extensionPoint(catalogue);
    }

    @Override
    public Reply run(Caller caller, String line) {
        return run(caller, line.length() > LONGEST_LINE ? List.of(line) : Words.of(line));
    }

    @Override
    public Reply run(Caller caller, List<String> words) {
        String line = String.join(" ", words);
        if (line.length() > LONGEST_LINE) {
            return new Reply(false, "The line is longer than " + LONGEST_LINE + " characters. Shorten it.");
        } else if (words.isEmpty()) {
            return new Reply(true, "");
        }
        Reply reply = platform.call(() -> answer(caller, words.get(0), words.subList(1, words.size())));
        String record = caller.name()
                + (reply.done() ? " ran " : " could not run ")
                + PASSWORD.matcher(line + (reply.text().isEmpty() ? "" : "\n" + reply.text()))
                        .replaceFirst("$1 (the rest is not logged)");
        // The console shows the log too, and would show each of its own answers twice.
        if (caller.level() == Permission.CONSOLE) {
            log.debug(record);
        } else {
            log.info(record);
        }
        return reply;
    }

    @Override
    public List<String> complete(Caller caller, List<String> words) {
        String start = words.isEmpty() ? "" : words.get(words.size() - 1);
        return platform.call(() -> candidates(caller, words)).stream()
                .filter(candidate -> candidate.regionMatches(true, 0, start, 0, start.length()))
                .toList();
    }

    @Override
    public List<Entry> list(Permission level) {
        return catalogue.list(level);
    }

    @Override
    public Registration players(Supplier<List<Player>> source) {
        sources.addFirst(source);
        return () -> sources.remove(source);
    }

    @Override
    public Registration add(String owner, Command command) {
        return catalogue.add(owner, command);
    }

    @Override
    public void reserve(String name, String owner) {
        catalogue.reserve(name, owner);
    }

    private Reply answer(Caller caller, String name, List<String> words) {
        if (name.equalsIgnoreCase(Catalogue.HELP)) {
            return help(caller, words);
        }
        Catalogue.Known known = catalogue.find(name).orElse(null);
        if (known == null) {
            return unknown(caller, name);
        }
        Entry entry = known.entry();
        if (!allowed(caller, known)) {
            return new Reply(
                    false,
                    entry.name() + " needs the level " + word(entry.level()) + ", and yours is " + word(caller.level())
                            + ".");
        }
        Call call;
        try {
            call = new Call(caller, arguments.read(known.parameters(), words));
        } catch (IllegalArgumentException wrong) {
            return new Reply(
                    false, entry.name() + " was not run. " + wrong.getMessage() + "\n  Write: " + entry.usage());
        }
        return known.work().apply(call);
    }

    private Reply help(Caller caller, List<String> words) {
        List<Entry> shown = words.isEmpty()
                ? list(caller.level())
                : catalogue.find(words.get(0)).filter(known -> allowed(caller, known)).stream()
                        .map(Catalogue.Known::entry)
                        .toList();
        if (shown.isEmpty()) {
            return words.isEmpty()
                    ? new Reply(true, "No running mod has a command for you.")
                    : unknown(caller, words.get(0));
        }
        return new Reply(
                true,
                shown.stream()
                        .map(entry -> entry.usage() + "\n  " + (entry.help() + " From " + entry.mod() + ".").strip())
                        .collect(Collectors.joining("\n")));
    }

    private List<String> candidates(Caller caller, List<String> words) {
        if (words.size() <= 1 || (words.size() == 2 && words.get(0).equalsIgnoreCase(Catalogue.HELP))) {
            return names(caller);
        }
        return catalogue
                .find(words.get(0))
                .filter(known -> allowed(caller, known))
                .flatMap(known ->
                        known.parameters().stream().skip(words.size() - 2L).findFirst())
                .map(parameter -> arguments.candidates(parameter.type()))
                .orElse(List.of());
    }

    private Reply unknown(Caller caller, String name) {
        return new Reply(
                false,
                "There is no command " + name + ".\n  " + Nearest.hint(name, names(caller))
                        + "help lists the commands.");
    }

    private List<String> names(Caller caller) {
        return Stream.concat(list(caller.level()).stream().map(Entry::name), Stream.of(Catalogue.HELP))
                .sorted()
                .toList();
    }

    private List<Player> playing() {
        Supplier<List<Player>> latest = sources.peekFirst();
        return latest == null ? List.of() : latest.get();
    }

    private static boolean allowed(Caller caller, Catalogue.Known known) {
        return known.entry().level().compareTo(caller.level()) <= 0;
    }

    private static String word(Permission level) {
        return level.name().toLowerCase(Locale.ROOT);
    }
}
