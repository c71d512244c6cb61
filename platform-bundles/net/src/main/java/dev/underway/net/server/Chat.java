package dev.underway.net.server;

import dev.underway.api.command.Caller;
import dev.underway.api.command.Console;
import dev.underway.api.command.Permission;
import dev.underway.api.net.Said;
import dev.underway.net.session.Plain;
import dev.underway.shared.text.Nearest;
import java.util.Locale;
import java.util.Optional;

/** What players type: lines for everyone, and commands. */
final class Chat {
    static final int LONGEST = 256;

    private final Host host;

    Chat(Host host) {
        this.host = host;
    }

    void hear(Seat seat, String typed) {
        if (!seat.lines.take(1, host.now())) {
            seat.tell("That was not sent: you are typing more than two lines a second.");
        } else if (typed.length() > LONGEST) {
            seat.tell("That was not sent: a line has at most " + LONGEST + " characters.");
        } else {
            String line = Plain.line(typed, LONGEST);
            if (line.startsWith("/")) {
                command(seat, line.replaceFirst("^[/\\s]+", ""));
            } else if (!line.isEmpty()) {
                toAll(new Said(Said.Type.CHAT, seat.name(), line));
            }
        }
    }

    void toAll(Said line) {
        // Chat is left out of the log: people type passwords into it by mistake.
        if (line.type() != Said.Type.CHAT) {
            host.log().info(line.text());
        }
        host.playing().forEach(seat -> seat.show(line));
        host.services.mod().publish(line);
    }

    /** The console logs what it runs. So it never sees a login, nor the arguments of what may be a mistyped one. */
    private void command(Seat seat, String line) {
        String[] words = line.split("\\s+", 2);
        String name = words[0].substring(words[0].indexOf(':') + 1).toLowerCase(Locale.ROOT);
        Console console = host.services.console();
        if (name.equals(ServerCommands.LOGIN) && words.length == 2) {
            host.door.login(seat, words[1]);
        } else if (!name.equals("help")
                && console.list(Permission.CONSOLE).stream()
                        .noneMatch(entry -> entry.name().equals(name))) {
            seat.tell("There is no such command. "
                    + Nearest.hint(
                            name,
                            console.list(seat.level()).stream()
                                    .map(Console.Entry::name)
                                    .toList()) + "/help lists the commands.");
        } else {
            String reply = console.run(new Caller(seat.name(), seat.level(), Optional.of(seat.player())), line)
                    .text();
            if (!reply.isEmpty()) {
                seat.tell(reply);
            }
        }
    }
}
