package dev.underway.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run}. Its working folder is the checkout. */
@Command(
        name = "benchmarks/run",
        description = "Measures Underway beside PF4J and bare Felix, and exits with 1 if a target is missed.")
public final class Benchmarks implements Callable<Integer> {
    private static final Path TARGET = Path.of("benchmarks/target");
    private static final Path PAGE = Path.of("docs/benchmarks.md");
    private static final Path CHART = Path.of("docs/images/benchmarks.svg");

    @Option(
            names = "--json",
            description =
                    "Prints one object of keys and values: the ten headline rows, or those of the groups named. The table goes to standard error.")
    private boolean json;

    @Option(names = "--write", description = "Also puts the table into docs/benchmarks.md.")
    private boolean write;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "How long NET runs with swaps, and as long without. Default: ${DEFAULT-VALUE}")
    private int seconds = 300;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Parameters(paramLabel = "GROUP", description = "Only these: ${COMPLETION-CANDIDATES}.")
    private List<Group> groups = new ArrayList<>();

    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {

        boolean headlines = json && groups.isEmpty();
        List<Group> chosen = headlines ? Group.HEADLINES : groups.isEmpty() ? List.of(Group.values()) : groups;
        Report report = measure(chosen);
        (json ? System.err : System.out).print(report.table());
        if (json) {
            System.out.println((headlines ? report.headlines() : report).json());
        }
        if (write) {
            String page = Files.readString(PAGE);
            page = chosen.size() == Group.values().length ? report.within(page) : report.among(page);
            replace(PAGE, page);
            replace(CHART, Chart.of(page));
        }
        return report.missed() ? 1 : 0;
    }

    private static void replace(Path file, String text) throws IOException {
        Files.move(Files.writeString(TARGET.resolve(file.getFileName()), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private Report measure(List<Group> chosen) throws Exception {
        Path work = Files.createTempDirectory(TARGET.toAbsolutePath(), "work");
        try {
            System.err.println("Measuring. A group takes up to a few minutes, and NET eleven.");
            List<Row> rows = new ArrayList<>();
            for (Group group : chosen) {
                rows.addAll(group.run(work, Math.max(1, seconds)));
            }
            return new Report(rows);
        } finally {
            try (Stream<Path> files = Files.walk(work)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }
}
