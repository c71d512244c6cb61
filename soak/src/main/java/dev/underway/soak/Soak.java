package dev.underway.soak;

import dev.underway.soak.game.Breach;
import dev.underway.soak.game.Check;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code soak/run}. Its working folder is the checkout. */
@Command(
        name = "soak/run",
        description =
                "Changes the mods of a running game at random and kills it, and exits with 1 if anything is lost or piles up.")
public final class Soak implements Callable<Integer> {
    @Option(names = "--changes", paramLabel = "N", description = "How many changes. Default: ${DEFAULT-VALUE}")
    private int changes = 10_000;

    @Option(names = "--kills", paramLabel = "N", description = "How many kills. Default: ${DEFAULT-VALUE}")
    private int kills = 200;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the random choices. Default: ${DEFAULT-VALUE}")
    private long seed = 1;

    @Option(
            names = "--sabotage",
            arity = "0..*",
            paramLabel = "CHECK",
            description =
                    "Shows that the checks can fail: a short run for each, with the harm that it must find. Default: all of ${COMPLETION-CANDIDATES}.")
    private @Nullable List<Check> sabotage;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private Soak() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Soak())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        if (changes < 0 || kills < 0) {
            System.err.println("--changes and --kills take a number from 0 up.");
            return 2;
        }
        Path work = Files.createTempDirectory(Path.of("soak/target").toAbsolutePath(), "work");
        Factory factory = new Factory(work.resolve("jars"));
        boolean passed = true;
        if (sabotage == null) {
            passed = soak(work, factory);
        } else {
            for (Check check : sabotage.isEmpty() ? List.of(Check.values()) : sabotage) {
                passed &= catches(check, Files.createTempDirectory(work, check.name()), factory);
            }
        }
        if (passed) {
            delete(work);
        } else {
            System.out.println("The orders, the game's errors and its home folder are in " + work);
        }
        return passed ? 0 : 1;
    }

    private boolean soak(Path work, Factory factory) throws Exception {
        long start = System.nanoTime();
        try (Writer journal = Files.newBufferedWriter(work.resolve("orders.txt"))) {
            Director director = new Director(work, factory, journal, seed, Optional.empty());
            try {
                director.run(changes, kills);
            } catch (Breach breach) {
                System.out.println(director.report() + "\nThe check of " + breach.check() + " failed, with the seed "
                        + seed + ". " + breach.getMessage());
                return false;
            }
            System.out.println(director.report() + "\nNothing was lost and nothing piled up, in "
                    + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s.");
            return true;
        }
    }

    private boolean catches(Check check, Path work, Factory factory) throws Exception {
        try (Writer journal = Files.newBufferedWriter(work.resolve("orders.txt"))) {
            new Director(work, factory, journal, seed, Optional.of(check)).run(60, 1);
            System.out.println(check + ": MISSED");
            return false;
        } catch (Breach breach) {
            boolean caught = breach.check() == check;
            System.out.println(
                    check + (caught ? ": caught. " : ": MISTAKEN for " + breach.check() + ". ") + breach.getMessage());
            return caught;
        }
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }
}
