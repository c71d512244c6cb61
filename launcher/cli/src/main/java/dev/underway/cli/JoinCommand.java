package dev.underway.cli;

import dev.underway.api.command.Console;
import dev.underway.api.net.Ending;
import dev.underway.api.net.JoinSettings;
import dev.underway.api.net.Said;
import dev.underway.api.net.Sockets;
import dev.underway.embed.Underway;
import dev.underway.internal.Joinable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code underway join}. */
@Command(
        name = "join",
        description = "Joins a server as a peer that runs mods of its own, and prints its own page's address.")
final class JoinCommand implements Callable<Integer> {
    private final Output output;
    private final String token = UUID.randomUUID().toString().replace("-", "");
    private final CompletableFuture<Joinable.Started> started = new CompletableFuture<>();

    @Mixin
    private final Route route = new Route();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "3 to 25 letters and digits. Default: ${DEFAULT-VALUE}")
    private String name = usualName();

    @Option(names = "--password-file", paramLabel = "FILE", description = "Its first line is the server's password.")
    private @Nullable Path passwordFile;

    @Option(names = "--ask-password", description = "Asks for the server's password on the terminal.")
    private boolean askPassword;

    @Option(
            names = "--accept-mods",
            description = "Fetches and runs the server's mods, now and as they change, without asking.")
    private boolean acceptMods;

    @Mixin
    private final ModChoice mods = new ModChoice();

    @Option(
            names = "--port",
            paramLabel = "N",
            converter = Address.Port.class,
            description = "The port of your own page, on this machine only. Default: a free one.")
    private Integer port = 0;

    @Mixin
    private final Operator operator = new Operator();

    JoinCommand(Output output) {
        this.output = output;
    }

    @Override
    public Integer call() throws IOException {
        JoinSettings settings = JoinSettings.as(name).password(password());
        Questions questions = new Questions(output, acceptMods);
        Underway.Builder builder = Underway.at(mods.home())
                .settings(mods::applyTo)
                .settings(own -> own.console(output::log))
                .property("underway.port", port.toString())
                .property("underway.token", token);
        try (InputStream lines = operator.input();
                RunningGame game = RunningGame.start(
                        builder, Distribution.ofThisJar(), underway -> join(underway, settings, questions))) {
            CompletableFuture<Ending> ended = started.join().ended();
            CompletableFuture.anyOf(started.join().playing(), questions.asked(), ended)
                    .join();
            CompletableFuture<Boolean> driven = new CompletableFuture<>();
            if (!ended.isDone()) {
                operator.announcements(output).println("Play Trench at " + game.page() + "#token=" + token);
                Thread shell = new Thread(() -> drive(game, lines, questions, driven), "underway-operator");
                shell.setDaemon(true);
                shell.start();
            }
            CompletableFuture.anyOf(driven, ended).join();
            if (driven.isDone()) {
                return driven.join() ? ExitCode.OK : ExitCode.SOFTWARE;
            }
            throw new IllegalStateException((started.join().playing().isDone()
                            ? "The game with " + route.address() + " is over."
                            : route.address() + " was not joined.")
                    + "\n  " + ended.join().text()
                    + (ended.join().cause() == Ending.Cause.PASSWORD
                            ? " Give it with --ask-password or --password-file."
                            : ""));
        }
    }

    private URI join(Underway underway, JoinSettings settings, Questions questions) {
        questions.offer(underway.service(Console.class));
        underway.platform()
                .game()
                .on(
                        Said.class,
                        line -> output.log((line.from().isEmpty() ? "* " : "<" + line.from() + "> ") + line.text()));
        started.complete(underway.service(Joinable.class)
                .join(settings.consent(questions), route.over(underway.service(Sockets.class))));
        return started.join().page();
    }

    private void drive(RunningGame game, InputStream lines, Questions questions, CompletableFuture<Boolean> driven) {
        try {
            driven.complete(operator.drive(game, lines, output, mods.home(), questions::decline));
        } catch (IOException | InterruptedException | RuntimeException failure) {
            driven.completeExceptionally(failure);
        }
    }

    private String password() {
        if (passwordFile != null) {
            try {
                byte[] bytes = Files.readAllBytes(passwordFile);
                boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
                return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                        .replace("\uFEFF", "")
                        .lines()
                        .findFirst()
                        .orElse("");
            } catch (IOException failure) {
                throw new IllegalStateException(
                        "The password cannot be read from " + passwordFile + ".\n  " + failure, failure);
            }
        } else if (askPassword && !Output.isTerminal()) {
            throw new IllegalStateException("There is no terminal to ask for the password on.\n  Use --password-file.");
        }
        return askPassword ? Output.readSecret("Password for " + route.address() + ": ") : "";
    }

    private static String usualName() {
        String letters = System.getProperty("user.name", "").replaceAll("[^\\p{L}\\p{Nd}]", "");
        return letters.length() < 3 || letters.length() > 25 ? "Diver" : letters;
    }
}
