package dev.underway.shell.command;

import dev.underway.api.command.Caller;
import dev.underway.api.command.Console;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;

/** A mod's declared command, as Gogo runs it. It holds only text, and finds the command anew at each call. */
record ModCommand(Console console, Console.Entry entry) implements Function, Completing {
    String name() {
        return entry.mod() + ":" + entry.name();
    }

    String help() {
        return entry.mod() + ":" + entry.usage() + "\n  " + entry.help();
    }

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) {
        List<String> words = new ArrayList<>(List.of(name()));
        arguments.forEach(argument -> Command.flatten(argument, words));
        Console.Reply reply = words.equals(List.of(name(), "--help"))
                ? new Console.Reply(true, help())
                : console.run(Caller.CONSOLE, words);
        if (!reply.done()) {
            throw new Refused(reply.text());
        } else if (!reply.text().isEmpty()) {
            System.out.println(Text.printable(reply.text()));
        }
        return null;
    }

    @Override
    public List<String> after(List<String> words) {
        return console.complete(
                Caller.CONSOLE, Stream.concat(words.stream(), Stream.of("")).toList());
    }
}
