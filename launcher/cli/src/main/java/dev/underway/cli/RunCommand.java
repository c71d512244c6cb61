package dev.underway.cli;

import dev.underway.api.server.Fleet;
import dev.underway.api.server.Monitor;
import dev.underway.embed.Underway;
import dev.underway.shell.RemoteShell;
import dev.underway.shell.Shell;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code underway run}. */
@Command(name = "run", description = "Starts Trench with the shell on this terminal, and prints the page's address.")
final class RunCommand implements Callable<Integer> {
    private final Output output;

    /** What the mod manager wants for a change. It is new in each run, and stands only in the printed address. */
    private final String token = UUID.randomUUID().toString().replace("-", "");

    @Mixin
    private final ModChoice mods = new ModChoice();

    @Option(names = "--no-mods", description = "Starts no mod, for this run.")
    private boolean noMods;

    @Mixin
    private final Address address = new Address();

    @Option(
            names = "--ssh",
            paramLabel = "[ADDRESS:]PORT",
            description =
                    "Also offers the shell over SSH, to the keys in HOME/config/authorized_keys. Default address: loopback.")
    private @Nullable String ssh;

    @Option(
            names = "--monitor",
            paramLabel = "[ADDRESS:]PORT",
            description = "Serves /health and Prometheus's /metrics there. Default address: loopback.")
    private @Nullable String monitor;

    private @Nullable URI watched;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Starts a new world from this seed. Default: the world of the last run, or else 0.")
    private @Nullable Long seed;

    @Option(names = "--paused", description = "Runs ticks only on game:step.")
    private boolean paused;

    @Option(
            names = "--script",
            paramLabel = "FILE",
            description = "Runs the commands in this file, then stops. - is standard input.")
    private @Nullable Path script;

    RunCommand(Output output) {
        this.output = output;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        boolean allDone = script == null ? play() : runScript(script);
        return allDone ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private boolean runScript(Path file) throws IOException {
        boolean piped = Scripts.isStandardInput(file);
        try (InputStream lines = Scripts.open(file);
                RunningGame game = start()) {
            output.err().println(announcement(game));
            return game.shell().script(lines, piped ? "" : file.toString(), output.out(), output.err());
        }
    }

    private boolean play() throws IOException, InterruptedException {
        try (RunningGame game = start()) {
            Shell shell = game.shell();
            output.out().println(announcement(game));
            output.abovePrompt(shell::printAbove);
            if (Output.isTerminal() && shell.interact(mods.home().resolve("shell-history"))) {
                return true;
            }
            InputStream lines = Scripts.standardInput();
            lines.mark(1);
            if (lines.read() >= 0) {
                lines.reset();
                return shell.script(lines, "", output.out(), output.err());
            }
            // This is how a service manager or a container starts a server.
            output.err().println("There is no terminal and no input, so the game runs until the process is stopped.");
            game.awaitClose();
            return true;
        }
    }

    private RunningGame start() {
        Underway.Builder builder = Underway.at(mods.home())
                .settings(mods::applyTo)
                .settings(settings -> noMods ? settings.only(List.of()) : settings)
                .settings(settings -> settings.seed(seed == null ? 0 : seed).console(output::log))
                .property("underway.bind", address.bind())
                .property("underway.port", Integer.toString(address.port()))
                .property("underway.token", token)
                .property("underway.fresh", Boolean.toString(seed != null))
                .property("underway.paused", Boolean.toString(paused));
        Distribution distribution = Distribution.ofThisJar();
        builder.bundle(distribution.optional("repositories"));
        if (ssh != null) {
            builder.bundle(distribution.optional("ssh"));
        }
        if (monitor != null) {
            builder.bundle(distribution.optional("monitor"));
        }
        boolean inFleet = Files.exists(mods.home().resolve("config/fleet"));
        if (inFleet) {
            builder.bundle(distribution.optional("fleet"));
        }
        RunningGame game = RunningGame.start(builder, distribution);
        if (inFleet) {
            game.open(Fleet.class, fleet -> {
                game.beforeStop(fleet::leave);
                fleet.join();
            });
        }
        if (ssh != null) {
            game.open(RemoteShell.class, shell -> shell.listen(Objects.requireNonNull(ssh), mods.home()));
        }
        if (monitor != null) {
            game.open(Monitor.class, service -> watched = service.listen(Objects.requireNonNull(monitor)));
        }
        for (String name : List.of("config", "saves", "logs")) {
            Path folder = mods.home().resolve(name);
            if (!folder.toFile().mkdirs() && !Files.isDirectory(folder)) {
                output.log("WARN [underway] The folder " + folder + " could not be made.");
            }
        }
        return game;
    }

    private String announcement(RunningGame game) {
        return "Play Trench at " + game.page() + "#token=" + token
                + (watched == null ? "" : "\nHealth and metrics are at " + watched);
    }
}
