package dev.underway.shell.command;

import dev.underway.api.Mod;
import dev.underway.api.Registration;
import dev.underway.api.command.Console;
import dev.underway.api.command.Permission;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;

/**
 * Keeps Gogo's table in step with the mods' declared commands. It writes the table itself: a service for each command
 * would run the framework's listeners inside the commit.
 */
public final class ModCommands implements AutoCloseable {
    private final CommandProcessorImpl gogo;
    private final Console console;
    private final Set<ModCommand> offered = new HashSet<>();
    private final Registration listener;

    /** The shell's own commands keep their names. */
    public ModCommands(CommandProcessorImpl gogo, Console console, Mod mod, List<Command> own) {
        this.gogo = gogo;
        this.console = console;
        own.forEach(command -> console.reserve(command.name(), "the shell"));
        listener = mod.on(Console.Changed.class, changed -> offer(console.list(Permission.CONSOLE)));
        mod.onStart(() -> offer(console.list(Permission.CONSOLE)));
    }

    private synchronized void offer(List<Console.Entry> entries) {
        Set<ModCommand> wanted =
                entries.stream().map(entry -> new ModCommand(console, entry)).collect(Collectors.toSet());
        for (ModCommand command : List.copyOf(offered)) {
            if (!wanted.contains(command)) {
                offered.remove(command);
                gogo.removeCommand(command.entry().mod(), command.entry().name(), command);
            }
        }
        for (ModCommand command : wanted) {
            if (offered.add(command)) {
                gogo.addCommand(command.entry().mod(), command, command.entry().name());
            }
        }
    }

    @Override
    public void close() {
        listener.cancel();
        offer(List.of());
    }
}
