package dev.underway.cli;

import dev.underway.api.server.Fleet;
import dev.underway.api.server.Monitor;
import dev.underway.embed.Underway;
import dev.underway.shell.RemoteShell;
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

    @Mixin
    private final Operator operator = new Operator();

    RunCommand(Output output) {
        this.output = output;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (InputStream lines = operator.input();
                RunningGame game = start()) {
            operator.announcements(output).println(announcement(game));
            return operator.drive(game, lines, output, mods.home(), () -> {}) ? ExitCode.OK : ExitCode.SOFTWARE;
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
