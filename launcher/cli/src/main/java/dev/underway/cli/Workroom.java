package dev.underway.cli;

import dev.underway.api.host.Settings;
import dev.underway.api.host.Workbench;
import dev.underway.embed.Underway;
import dev.underway.internal.Signatures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The platform and the game in a scratch home, with no mod started and no port open. For the tools. */
final class Workroom implements AutoCloseable {
    private final Underway underway;

    private Workroom(Path home, UnaryOperator<Settings> choice) {
        underway = Distribution.ofThisJar()
                .start(Underway.at(home)
                        .settings(choice)
                        .settings(settings -> settings.only(List.of()).watch(false)));
    }

    /** With the mods of a new home. */
    static Workroom fresh(Scratch scratch) {
        return new Workroom(scratch.resolve("home"), settings -> settings);
    }

    /** With the mods of a user's home, which is only read, and may be in use. */
    static Workroom like(Path home, Scratch scratch, UnaryOperator<Settings> choice) throws IOException {
        return new Workroom(scratch.copyHome(home, "home"), settings -> {
            Settings chosen = choice.apply(settings);
            return chosen.modFolders(withOwnFolder(home, chosen.modFolders()));
        });
    }

    /** The folders that a copy of this home must be given. */
    static List<Path> withOwnFolder(Path home, List<Path> folders) {
        return Stream.concat(Stream.of(home.resolve("mods")).filter(Files::exists), folders.stream())
                .map(Path::toAbsolutePath)
                .toList();
    }

    Signatures signatures() {
        return underway.service(Signatures.class);
    }

    Workbench bench() {
        return underway.platform().workbench();
    }

    @Override
    public void close() {
        underway.close();
    }
}
