package dev.underway.cli;

import dev.underway.api.host.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which mods a game has. */
final class ModChoice {
    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "The folder for mods, options, saves and logs. Default: ${DEFAULT-VALUE}")
    private Path home = UserFolders.defaultHome();

    @Option(
            names = "--mods",
            paramLabel = "DIR",
            description = "Another folder of mods, or one mod's folder. HOME/mods is always read. Repeatable.")
    private final List<Path> folders = new ArrayList<>();

    @Option(
            names = {"-m", "--mod"},
            paramLabel = "ID",
            split = ",",
            description = "Only this mod, what it needs and the base mod. Repeatable.")
    private final List<String> only = new ArrayList<>();

    @Option(names = "--profile", paramLabel = "NAME", description = "Switches to this profile first.")
    private @Nullable String profile;

    Path home() {
        return home;
    }

    List<Path> folders() {
        return folders;
    }

    /** Empty for all mods. */
    List<String> only() {
        return only;
    }

    Settings applyTo(Settings settings) {
        Settings chosen = settings.modFolders(folders);
        chosen = only.isEmpty() ? chosen : chosen.only(only);
        return profile == null ? chosen : chosen.profile(profile);
    }
}
