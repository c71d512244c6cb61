package dev.underway.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says which installed mods a tool may count on. */
final class Against {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "Counts on the mods of this home, which is only read. Default: those of a new home.")
    private @Nullable Path home;

    Workroom open(Scratch scratch) throws IOException {
        if (home == null) {
            return Workroom.fresh(scratch);
        } else if (!Files.isDirectory(home)) {
            throw new IllegalStateException(
                    "There is no home folder at " + home + ".\n  Check the path, or leave --home out.");
        }
        return Workroom.like(home, scratch, settings -> settings);
    }
}
