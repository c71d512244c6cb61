package dev.underway.shell.command;

import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Pin;
import dev.underway.api.server.Fleet;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The commands for many servers. */
final class FleetCommands {
    private final Mods mods;
    private final Services services;

    FleetCommands(Mods mods, Services services) {
        this.mods = mods;
        this.services = services;
    }

    List<Command> commands() {
        return List.of(
                Command.updating(
                        "fleet:rollout",
                        Operand.PROFILE,
                        "Rolls a profile, or a signed export of one, out to all servers.",
                        Command.explained(this::rollOut)),
                Command.showing(
                        "fleet:status",
                        Operand.NONE,
                        "Shows the last roll-out, and each server's mods.",
                        Command.explained(this::status)),
                Command.doing(
                        "fleet:abort",
                        Operand.NONE,
                        "Takes back the roll-out that is under way.",
                        Command.explained(call -> fleet().abort(call.who()))));
    }

    private String rollOut(Call call) {
        Consumer<String> progress = line -> System.err.println(Text.printable(line));
        return mods.profiles().names().contains(call.word()) || !Files.isRegularFile(call.path(0))
                ? fleet().rollOut(call.word(), call.who(), call.newSigner(), progress)
                : fleet().rollOut(call.path(0), call.who(), call.newSigner(), progress);
    }

    private String status(Call call) {
        Fleet.Status status = fleet().status();
        return call.show(status.servers().stream().map(FleetCommands::json).toList(), () -> text(status));
    }

    private static Object json(Fleet.Server server) {
        return Json.object(
                "name", server.name(),
                "coordinator", server.coordinator(),
                "state", server.state(),
                "set", server.set().isEmpty() ? null : server.set(),
                "mods",
                        server.mods().stream()
                                .map(mod ->
                                        Json.object("id", mod.id(), "version", mod.version(), "sha256", mod.sha256()))
                                .toList(),
                "problem", server.problem().isEmpty() ? null : server.problem());
    }

    /** Each set is spelled out once, however many servers run it. */
    private static String text(Fleet.Status status) {
        Map<String, String> sets = new LinkedHashMap<>();
        status.servers().stream()
                .filter(server -> !server.set().isEmpty())
                .forEach(server -> sets.computeIfAbsent(
                        server.set(),
                        set -> "\n" + set + ": "
                                + server.mods().stream().map(Pin::toString).collect(Collectors.joining(", "))));
        return status.rollout() + "\n"
                + Text.table(
                        List.of("SERVER", "STATE", "SET", "NOTE"),
                        status.servers().stream()
                                .map(server -> List.of(
                                        server.name(),
                                        server.state(),
                                        server.set(),
                                        ((server.coordinator() ? "coordinator " : "") + server.problem())
                                                .replaceAll("\\s+", " "))),
                        "")
                + String.join("", sets.values());
    }

    private Fleet fleet() {
        return services.get(
                Fleet.class,
                "This server is not part of a fleet.\n  Set up config/fleet in its home folder, and start it again.");
    }
}
