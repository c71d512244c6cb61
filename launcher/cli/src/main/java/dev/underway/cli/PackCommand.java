package dev.underway.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code underway pack}. */
@Command(
        name = "pack",
        description =
                "Builds a mod's folder into a bundle jar, and prints the jar's path. The same sources and JDK give the same bytes.")
final class PackCommand implements Callable<Integer> {
    /** The folders of a mod that the platform does not read. */
    private static final Pattern NO_PART_OF_IT = Pattern.compile("\\..*|target|build|out|bin");

    private final Output output;

    @Parameters(paramLabel = "DIR", description = "The mod's folder.")
    private Path mod = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "The jar, or a folder for ID-VERSION.jar. Default: DIR/target.")
    private @Nullable Path target;

    @Option(
            names = "--with",
            paramLabel = "PATH",
            description = "A mod that it needs and that is not installed. Repeatable.")
    private final List<Path> others = new ArrayList<>();

    @Mixin
    private final Against against = new Against();

    @ArgGroup(exclusive = false)
    private @Nullable SigningOptions signing;

    PackCommand(Output output) {
        this.output = output;
    }

    @Override
    public Integer call() throws IOException {
        Path place = place().toAbsolutePath().normalize();
        refuseInsideTheMod(place);
        boolean named = place.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && !Files.isDirectory(place);
        try (Scratch scratch = new Scratch();
                Workroom room = against.open(scratch)) {
            Path built = build(room, Files.createDirectory(scratch.resolve("jar")));
            if (signing != null) {
                signing.sign(room.signatures(), built);
            }
            Path jar = named ? place : place.resolve(built.getFileName());
            deliver(built, jar);
            output.out().println(jar);
        }
        return ExitCode.OK;
    }

    private Path place() {
        if (target != null) {
            return target;
        }
        return Files.exists(mod.resolve("mod.json")) ? mod.resolve("target") : Path.of("");
    }

    private void refuseInsideTheMod(Path place) {
        Path root = mod.toAbsolutePath().normalize();
        if (place.startsWith(root)
                && !NO_PART_OF_IT
                        .matcher(root.relativize(place).getName(0).toString())
                        .matches()) {
            throw new IllegalStateException("The jar would become a part of the mod in " + root
                    + ".\n  Name a place outside it with --output, or its target folder.");
        }
    }

    private Path build(Workroom room, Path folder) {
        try {
            return room.bench().pack(mod, others, folder);
        } catch (IllegalArgumentException refusal) {
            throw new IllegalStateException(refusal.getMessage(), refusal);
        }
    }

    /** A game may be watching the folder. It ignores the draft, by its name. */
    private static void deliver(Path built, Path jar) {
        Path draft = jar.resolveSibling("." + ProcessHandle.current().pid() + ".tmp");
        try {
            if (!Files.isDirectory(jar.resolveSibling(""))) {
                Files.createDirectories(jar.resolveSibling(""));
            }
            try (OutputStream out = Files.newOutputStream(draft)) {
                Files.copy(built, out);
            }
            Files.move(draft, jar, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            Scratch.delete(draft);
            throw new IllegalStateException(
                    jar + " could not be written (" + failure
                            + ").\n  Name a place that you may write to with --output.",
                    failure);
        }
    }
}
