package dev.underway.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code underway new}. */
@Command(name = "new", description = "Writes a working mod, a flare gun for Trench, into a new folder named ID.")
final class NewCommand implements Callable<Integer> {
    private final Output output;

    @Parameters(paramLabel = "ID", converter = ModId.class, description = "The mod's id, such as flare-gun.")
    private String id = "";

    @Option(names = "--in", paramLabel = "DIR", description = "Where to make the folder. Default: here.")
    private Path parent = Path.of("");

    @Option(names = "--maven", description = "Writes a Maven project with a test, and not a source folder.")
    private boolean maven;

    NewCommand(Output output) {
        this.output = output;
    }

    @Override
    public Integer call() throws IOException {
        Path folder = parent.resolve(id).toAbsolutePath().normalize();
        write(maven ? Template.mavenProject(id) : Template.sourceFolder(id), folder);
        String play = maven
                ? "Build and test it there: mvn verify\n  Install it from the game's shell: mod:install \""
                        + folder.resolve("target").resolve(id + ".jar") + "\""
                : "Play it: underway run --mods \"" + folder + "\"";
        output.out().println("Wrote " + folder + "\n  " + play + "\n  Then, in the game's shell: spawn " + id + ":gun");
        return ExitCode.OK;
    }

    /** The folder appears whole or not at all, also to a game that watches for it. */
    private static void write(Map<String, String> files, Path folder) {
        String[] present = folder.toFile().list();
        if (present == null ? Files.exists(folder, LinkOption.NOFOLLOW_LINKS) : present.length > 0) {
            throw new IllegalStateException(folder
                    + " is there already, and was left as it is.\n  Choose another id, or another place with --in.");
        }
        Path draft = folder.resolveSibling("." + ProcessHandle.current().pid() + ".tmp");
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = draft.resolve(file.getKey());
                Files.createDirectories(path.resolveSibling(""));
                Files.writeString(path, file.getValue());
            }
            Files.move(draft, folder, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException failure) {
            Scratch.delete(draft);
            throw new IllegalStateException(
                    folder + " could not be written (" + failure
                            + ").\n  Name a place that you may write to with --in.",
                    failure);
        }
    }

    static final class ModId implements ITypeConverter<String> {
        @Override
        public String convert(String text) {
            if (!text.matches("(?!(game|underway|system\\.bundle)$)\\w[\\w.-]{0,199}")) {
                throw new TypeConversionException(
                        "'" + text + "' cannot be a mod's id. Use up to 200 of the letters a to z, digits and - _ ."
                                + " and neither 'game' nor 'underway'. To choose the place, add --in DIR");
            }
            return text;
        }
    }
}
