package dev.underway.soak;

import dev.underway.soak.game.Check;
import dev.underway.soak.game.Game;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One process of the game. */
final class Life implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private final Process process;
    private final BufferedReader replies;
    private final BufferedWriter orders;
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1);
    private volatile boolean killed;

    /** The answer to an order, and the installed mods after it. */
    record Reply(String view, boolean accepted, String text) {}

    /** The kill that was asked for has fallen. */
    static final class Killed extends Exception {
        private static final long serialVersionUID = 1;
    }

    /** A short life ends before the optimising compiler would pay for itself. */
    Life(Path work, long seed, boolean brief) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-javaagent:launcher/agent/target/underway-agent.jar",
                "-XX:TieredStopAtLevel=" + (brief ? 1 : 4),
                "-XX:+UseSerialGC",
                // Or a collection leaves megabytes of dead objects in place, which would count as memory in use.
                "-XX:MarkSweepDeadRatio=0",
                "-XX:-UsePerfData",
                "-XX:SoftRefLRUPolicyMSPerMB=0",
                "-Xmx512m",
                "-Dfile.encoding=UTF-8",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-Djava.io.tmpdir=" + Files.createDirectories(work.resolve("game/tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                Game.class.getName(),
                work.resolve("game/home").toString(),
                Long.toString(seed)));
        for (Cast mod : Cast.values()) {
            mod.needs().ifPresent(needed -> command.add(mod.id() + ":" + needed.id()));
        }
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        work.resolve("errors.txt").toFile()))
                .start();
        replies = process.inputReader(StandardCharsets.UTF_8);
        orders = process.outputWriter(StandardCharsets.UTF_8);
        clock.setRemoveOnCancelPolicy(true);
    }

    /** SIGKILL. By way of the handle, which leaves what the process has written to be read. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void killIn(long nanos) {
        clock.schedule(
                () -> {
                    killed = true;
                    process.toHandle().destroyForcibly();
                },
                nanos,
                TimeUnit.NANOSECONDS);
    }

    Reply ask(List<String> order, Consumer<String> books) throws Killed {
        Future<?> limit = clock.schedule(process.toHandle()::destroyForcibly, PATIENCE.toSeconds(), TimeUnit.SECONDS);
        try {
            orders.write(String.join("\t", order) + "\n");
            orders.flush();
        } catch (IOException gone) {
            // Its last lines, below, say why.
        }
        try {
            for (String line = wholeLine(); line != null; line = wholeLine()) {
                String[] words = line.strip().split("\t", 4);
                switch (words[0]) {
                    case "books" -> books.accept(words[1]);
                    case "breach" -> throw Check.valueOf(words[1]).breach(words[2]);
                    case "reply" -> {
                        return new Reply(words[1], words[2].equals("done"), words.length > 3 ? words[3] : "");
                    }
                    default -> throw Check.MODS.breach("The game printed: " + line);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            limit.cancel(false);
        }
        if (killed) {
            throw new Killed();
        }
        throw Check.MODS.breach("The game died, or gave no answer in " + PATIENCE.toSeconds() + " seconds");
    }

    /** Null at the end, also for a line that a kill has cut short. */
    private @Nullable String wholeLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = replies.read(); next >= 0; next = replies.read()) {
            if (next == '\n') {
                return line.toString();
            }
            line.append((char) next);
        }
        return null;
    }

    /** Ends the game as a player would. */
    void quit() throws IOException, InterruptedException {
        orders.close();
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS) || process.exitValue() != 0) {
            throw Check.THREADS.breach("The game did not end by itself, with the status 0, when it was closed");
        }
    }

    @Override
    public void close() {
        clock.shutdownNow();
        process.destroyForcibly().onExit().join();
    }
}
