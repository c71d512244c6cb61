package dev.underway.soak.game;

import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.soak.api.Account;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/**
 * The game's loop, at up to 1,000 ticks a second. An order is a line of words with tabs between them. Its reply is a
 * line with the installed mods and what {@link Player#obey} says. The game closes when its input does.
 */
public final class Game {
    private Game() {}

    /** Takes the home folder, a seed, and {@code MOD:DEPENDENCY} for each mod that has one. */
    public static void main(String[] arguments) {
        Map<String, String> dependencies = Arrays.stream(arguments)
                .skip(2)
                .map(pair -> pair.split(":", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> fail(failure));
        Underway underway = start(Path.of(arguments[0]));
        Play play = new Play(underway.platform(), dependencies, Long.parseLong(arguments[1]));
        Player player = new Player(underway, play);
        Thread orders = new Thread(() -> serve(player), "player");
        orders.start();
        while (orders.isAlive()) {
            underway.tick();
            play.update();
            LockSupport.parkNanos(1_000_000);
        }
        underway.close();
    }

    public static Underway start(Path home) {
        return Underway.at(home)
                .expose(Account.class.getPackageName())
                .with(Feature.OPTIONS, Feature.SAVES)
                .start();
    }

    private static void serve(Player player) {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String result = player.obey(List.of(line.split("\t", -1)));
                say("reply\t" + player.view() + "\t" + result);
            }
        } catch (IOException | RuntimeException | Error failure) {
            fail(failure);
        }
    }

    static void say(String line) {
        System.out.println(line.replaceAll("\\R", " "));
    }

    /** Halts, so that the home folder stays as it was found. */
    private static void fail(Throwable failure) {
        failure.printStackTrace(System.err);
        say("breach\t"
                + (failure instanceof Breach breach
                        ? breach.check() + "\t" + breach.getMessage()
                        : Check.MODS + "\t" + failure));
        Runtime.getRuntime().halt(1);
    }
}
