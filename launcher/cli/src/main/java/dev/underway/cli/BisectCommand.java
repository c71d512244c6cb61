package dev.underway.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code underway bisect}. */
@Command(
        name = "bisect",
        description = "Finds the smallest set of mods with which a command fails. It works on copies of the home.",
        footer = {"%nExample: underway bisect -c 'game:step 600' --saying 'was suspended'"})
final class BisectCommand implements Callable<Integer> {
    private final Output output;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = {"-c", "--command"},
            paramLabel = "LINE",
            description = "A line for the shell of a paused game. Repeatable.")
    private final List<String> lines = new ArrayList<>();

    @Option(
            names = "--script",
            paramLabel = "FILE",
            description = "A script for the shell of a paused game. - is standard input.")
    private @Nullable Path script;

    @Parameters(
            paramLabel = "PROGRAM",
            description =
                    "After --, a program and its arguments. It is given the options of underway run that choose the mods, in place of {} or at the end.")
    private final List<String> program = new ArrayList<>();

    @Option(
            names = "--saying",
            paramLabel = "TEXT",
            description = "A trial fails if it writes this text. Default: if its exit status is not 0.")
    private String saying = "";

    @Option(
            names = "--keep",
            paramLabel = "ID",
            split = ",",
            description = "A mod that the command needs in every trial. Repeatable.")
    private final List<String> kept = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "A trial that takes longer is stopped, and fails. Default: ${DEFAULT-VALUE}.")
    private int seconds = 120;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the world. Default: 0.")
    private long seed;

    @Mixin
    private final ModChoice mods = new ModChoice();

    BisectCommand(Output output) {
        this.output = output;
    }

    @Override
    public Integer call() throws IOException {
        if (Stream.of(!lines.isEmpty(), script != null, !program.isEmpty())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new ParameterException(
                    spec.commandLine(), "Say what fails, in one of these ways: -c LINE, --script FILE or -- PROGRAM");
        } else if (seconds < 1) {
            throw new ParameterException(spec.commandLine(), "--timeout must be at least 1");
        }
        try (Scratch scratch = new Scratch()) {
            Trials.Test test = new Trials.Test(program.isEmpty() ? game(scratch) : program, saying, seconds);
            Trials trials =
                    new Trials(scratch, Workroom.withOwnFolder(mods.home(), mods.folders()), test, output.err());
            return search(new Bisection(suspects(scratch), kept, trials::fail), trials);
        }
    }

    private List<String> game(Scratch scratch) throws IOException {
        Path file = scratch.resolve("script");
        if (script == null) {
            Files.write(file, lines);
        } else {
            try (InputStream in = Scripts.open(script)) {
                Files.copy(in, file);
            }
        }
        return List.of(
                Distribution.ofThisJar().launcher().toString(),
                "run",
                "--paused",
                "--port",
                "0",
                "--seed",
                Long.toString(seed),
                "--script",
                file.toString());
    }

    /** The enabled mods, each with all that it needs. */
    private Map<String, Set<String>> suspects(Scratch scratch) throws IOException {
        Map<String, Set<String>> needs;
        try (Workroom room = Workroom.like(mods.home(), scratch, mods::applyTo)) {
            needs = room.bench().needs();
        }
        Set<String> chosen = new HashSet<>();
        for (String mod : Stream.concat(mods.only().stream(), kept.stream()).toList()) {
            if (!needs.containsKey(mod)) {
                throw new IllegalStateException("No mod with the id " + mod + " is enabled.\n  These are: "
                        + String.join(", ", needs.keySet()));
            }
            chosen.addAll(needs.get(mod));
        }
        Map<String, Set<String>> suspects = new TreeMap<>(needs);
        suspects.keySet().removeIf(mod -> !mods.only().isEmpty() && !chosen.contains(mod));
        return suspects;
    }

    private int search(Bisection bisection, Trials trials) {
        Set<String> culprits = bisection
                .culprits()
                .orElseThrow(() -> new IllegalStateException(
                        "The command does not fail with all the mods, so there is nothing to find.\n"
                                + (saying.isEmpty()
                                        ? "  A mod that throws does not fail a command. To look for a message, add --saying TEXT."
                                        : "  It never wrote '" + saying
                                                + "'. Give --saying the text in the same letter case.")));
        Set<String> running = bisection.running(culprits);
        String ending = trials.ending(running).isEmpty()
                ? ""
                : "\nThat trial ended with:\n"
                        + trials.ending(running).indent(2).stripTrailing();
        if (culprits.isEmpty()) {
            throw new IllegalStateException("The command fails even with "
                    + (running.isEmpty() ? "no mod" : "only " + String.join(", ", running))
                    + ", so no other mod is to blame.\n  If it needs a mod in order to pass, add --keep ID." + ending);
        }
        List<String> others =
                running.stream().filter(mod -> !culprits.contains(mod)).toList();
        output.err()
                .println(
                        (culprits.size() == 1
                                ? "The command fails with this mod:"
                                : "The command fails with these mods together, and passes without any one of them:"));
        culprits.forEach(output.out()::println);
        output.err()
                .println((others.isEmpty()
                                ? "No other mod was running."
                                : "Also running, because they are needed: " + String.join(", ", others))
                        + ending);
        return ExitCode.OK;
    }
}
