package dev.underway.itests.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.embed.Underway;
import dev.underway.fixtures.game.Spell;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A game in a process of its own. After its home it may be given files, which it installs until it is killed. */
final class Host {
    private Host() {}

    public static void main(String[] arguments) {
        try (Underway mods = Underway.at(Path.of(arguments[0]))
                .expose("dev.underway.fixtures.game")
                .start()) {
            while (arguments.length > 1) {
                for (int index = 1; index < arguments.length; index++) {
                    System.out.println(mods.install(Path.of(arguments[index])).done() ? "swapped" : "refused");
                }
            }
            mods.mods()
                    .list()
                    .forEach(mod -> System.out.println(
                            mod.id() + " " + mod.state() + " " + mod.problem().orElse("")));
            mods.extensionPoint(Spell.class)
                    .forEach(spell ->
                            System.out.println(spell.cast().codePoints().boxed().toList()));
        }
    }

    static Process start(List<String> options, Path... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(Host.class.getName());
        Stream.of(arguments).map(Path::toString).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        return builder.start();
    }

    static String run(Path home, String... options) throws IOException {
        return new String(start(List.of(options), home).getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    /** Kills the process once it has printed a line so many times, and a while longer. */
    static void kill(Process process, String line, int times, long laterNanos)
            throws IOException, InterruptedException {
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(out.lines().limit(times)).hasSize(times).containsOnly(line);
            LockSupport.parkNanos(laterNanos);
            process.destroyForcibly().waitFor();
        } finally {
            process.destroyForcibly();
        }
    }
}
