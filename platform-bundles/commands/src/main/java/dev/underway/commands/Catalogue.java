package dev.underway.commands;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Registration;
import dev.underway.api.command.Call;
import dev.underway.api.command.Command;
import dev.underway.api.command.CommandSpec;
import dev.underway.api.command.Console;
import dev.underway.api.command.Permission;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** The commands in play. They change on the game thread, and any thread may list them. */
final class Catalogue implements Kind<Command> {
    static final String HELP = "help";

    private final Map<String, String> reserved = new ConcurrentHashMap<>(Map.of(HELP, "the console"));
    private final Runnable onChange;
    private volatile SortedMap<String, Known> byName = new TreeMap<>();

    /** One command with what is said of it. */
    record Known(Console.Entry entry, List<CommandSpec.Parameter> parameters, Function<Call, Console.Reply> work) {}

    Catalogue(Runnable onChange) {
        this.onChange = onChange;
    }

    void reserve(String name, String owner) {
        reserved.putIfAbsent(name, owner);
    }

    List<Console.Entry> list(Permission level) {
        return byName.values().stream()
                .map(Known::entry)
                .filter(entry -> entry.level().compareTo(level) <= 0)
                .toList();
    }

    /** By {@code NAME} or {@code MOD:NAME}, in any letter case. */
    Optional<Known> find(String word) {
        String name = word.substring(word.indexOf(':') + 1).toLowerCase(Locale.ROOT);
        return Optional.ofNullable(byName.get(name))
                .filter(known -> !word.contains(":")
                        || word.equalsIgnoreCase(known.entry().mod() + ":" + name));
    }

    @Override
    public Class<Command> type() {
        return Command.class;
    }

    @Override
    public String name() {
        return "command";
    }

    @Override
    public Object prepare(Command content, Spec<?> spec, Mod mod) {
        Id id = Id.within(mod.id(), spec.replaces().orElse(spec.id()));
        if (!id.mod().equals(name())) {
            throw new Refused(
                    "Its " + spec.id() + " replaces " + id + ", which is no command.",
                    "Its author must write replaces(\"command:" + id.name() + "\").");
        }
        for (String typed : List.of(id.name(), mod.id().toLowerCase(Locale.ROOT) + ":" + id.name())) {
            String owner = reserved.get(typed);
            if (owner != null) {
                throw new Refused(
                        "It has a command " + typed + ", and that name is taken by " + owner + ".",
                        "Its author must give the command another name.");
            }
        }
        return entry(id, mod.id(), (CommandSpec) spec);
    }

    Registration add(String owner, Command command) {
        CommandSpec spec = command.spec();
        Console.Entry entry = entry(Id.of(spec.id()), owner, spec);
        Known known = new Known(entry, spec.parameters(), call -> new Attempt().inside(command, call));
        if (byName.containsKey(entry.name())) {
            throw new IllegalArgumentException("The command " + entry.name() + " is taken by "
                    + byName.get(entry.name()).entry().mod() + ".");
        }
        reserve(entry.name(), owner);
        change(next -> next.put(entry.name(), known));
        return () -> change(next -> next.remove(entry.name(), known));
    }

    private static Console.Entry entry(Id id, String owner, CommandSpec spec) {
        return new Console.Entry(
                id.name(), owner, Arguments.usage(id.name(), spec.parameters()), spec.help(), spec.level());
    }

    private static Known known(Extension<Command> command) {
        Console.Entry entry = command.prepared(Console.Entry.class);
        return new Known(entry, ((CommandSpec) command.spec()).parameters(), call -> Attempt.run(entry, command, call));
    }

    @Override
    public void attach(List<Extension<Command>> arrived) {
        change(next -> arrived.forEach(command -> next.put(command.id().name(), known(command))));
    }

    @Override
    public void detach(List<Extension<Command>> leaving) {
        change(next -> leaving.forEach(command -> next.remove(command.id().name())));
    }

    private void change(Consumer<Map<String, Known>> edit) {
        SortedMap<String, Known> next = new TreeMap<>(byName);
        edit.accept(next);
        byName = next;
        onChange.run();
    }
}
