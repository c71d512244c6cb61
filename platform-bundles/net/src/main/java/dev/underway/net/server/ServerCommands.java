package dev.underway.net.server;

import dev.underway.api.Registration;
import dev.underway.api.command.Call;
import dev.underway.api.command.Command;
import dev.underway.api.command.CommandSpec;
import dev.underway.api.command.Console;
import dev.underway.api.command.Permission;
import dev.underway.api.command.Player;
import dev.underway.api.net.Said;
import dev.underway.net.session.Plain;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The commands that every server has. */
public final class ServerCommands {
    static final String LOGIN = "login";

    private static final String OWNER = "server";

    private final Host host;

    ServerCommands(Host host) {
        this.host = host;
    }

    /** Keeps the names from mods, which start before a server does. */
    public static void reserve(Console console) {
        Stream.of("who", LOGIN, "kick", "broadcast", "promote", "demote", "release-name")
                .forEach(name -> console.reserve(name, "the server"));
    }

    List<Registration> offer() {
        return Stream.<Command>of(
                        CommandSpec.of("who", "Lists those who play.")
                                .level(Permission.PLAYER)
                                .runs(call -> who()),
                        CommandSpec.of(LOGIN, "In chat, followed by the admin password, makes you an admin.")
                                .level(Permission.PLAYER)
                                .runs(call -> "Type this in the chat: /login PASSWORD"),
                        CommandSpec.of("kick", "Disconnects a player.")
                                .level(Permission.MODERATOR)
                                .takes("player", Player.class)
                                .mayTake("reason", String.class)
                                .runs(this::kick),
                        CommandSpec.of("broadcast", "Tells everyone.")
                                .level(Permission.MODERATOR)
                                .takes("text", String.class)
                                .runs(this::broadcast),
                        CommandSpec.of("promote", "Makes a player a moderator.")
                                .takes("player", Player.class)
                                .runs(call -> rank(call, Permission.MODERATOR)),
                        CommandSpec.of("demote", "Makes a moderator a player.")
                                .takes("player", Player.class)
                                .runs(call -> rank(call, Permission.PLAYER)),
                        CommandSpec.of(
                                        "release-name",
                                        "Lets the next who joins under a name have that player, whose key was lost.")
                                .takes("name", String.class)
                                .runs(this::release))
                .map(command -> host.services.console().add(OWNER, command))
                .toList();
    }

    private String who() {
        return host.playing().isEmpty()
                ? "Nobody plays."
                : host.playing().stream()
                        .map(seat -> seat.name() + " (" + word(seat.level()) + ")")
                        .collect(Collectors.joining("\n"));
    }

    private String kick(Call call) {
        Seat seat = target(call);
        if (seat.level().compareTo(call.caller().level()) >= 0) {
            throw new IllegalArgumentException(seat.name() + " is not below your level.");
        }
        seat.kick(call.find("reason", String.class).orElse(""));
        return seat.name() + " was kicked.";
    }

    private String broadcast(Call call) {
        host.chat.toAll(new Said(
                Said.Type.BROADCAST,
                call.caller().player().map(Player::name).orElse(""),
                Plain.line(call.get("text", String.class), Chat.LONGEST)));
        return "";
    }

    private String rank(Call call, Permission level) {
        Seat seat = target(call);
        seat.entry = seat.entry.withLevel(level);
        host.door.register.played(seat);
        host.announce(seat);
        seat.tell("You are a " + word(level) + " now.");
        return seat.name() + " is a " + word(level) + " now.";
    }

    private String release(Call call) {
        String name = call.get("name", String.class);
        Register.Entry entry = host.door
                .register
                .find(name)
                .orElseThrow(() -> new IllegalArgumentException("Nobody of that name has played here."));
        if (host.door.holder(name).isPresent()) {
            throw new IllegalArgumentException(entry.name() + " is connected. Kick them first.");
        }
        host.door.register.release(entry);
        return "The next who joins as " + entry.name() + " gets that player.";
    }

    private Seat target(Call call) {
        String id = call.get("player", Player.class).id();
        return host.playing().stream()
                .filter(seat -> seat.id().equals(id) && !seat.local())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("That is the player at the server's own machine."));
    }

    private static String word(Permission level) {
        return level.name().toLowerCase(Locale.ROOT);
    }
}
