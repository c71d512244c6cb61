package dev.underway.api.mods;

import java.nio.file.Path;
import java.util.List;

/** A wanted change to the set of mods. It becomes one transaction. */
public sealed interface Change {
    /** Installs the mods in these files or folders, and swaps those that are installed already. */
    static Change install(Path... files) {
        return new Install(List.of(files), false);
    }

    /** The same, but refused if one of them is not installed. */
    static Change swap(Path... files) {
        return new Install(List.of(files), true);
    }

    static Change remove(String mod) {
        return new Remove(mod);
    }

    /** Starts a mod that is disabled, failed or suspended. */
    static Change enable(String mod) {
        return new Enable(mod);
    }

    static Change disable(String mod) {
        return new Disable(mod);
    }

    /** Swaps a mod for the version that it had before. */
    static Change rollback(String mod) {
        return new Rollback(mod);
    }

    /** Applies the mods folders now, without waiting for the watcher. */
    static Change rescan() {
        return new Rescan();
    }

    /** Runs exactly the mods of a profile, and disables the others. */
    static Change useProfile(String name) {
        return new UseProfile(name);
    }

    /** See {@link #install} and {@link #swap}. */
    record Install(List<Path> files, boolean swapOnly) implements Change {
        public Install {
            files = List.copyOf(files);
        }
    }

    /** See {@link #remove}. */
    record Remove(String mod) implements Change {}

    /** See {@link #enable}. */
    record Enable(String mod) implements Change {}

    /** See {@link #disable}. */
    record Disable(String mod) implements Change {}

    /** See {@link #rollback}. */
    record Rollback(String mod) implements Change {}

    /** See {@link #rescan}. */
    record Rescan() implements Change {}

    /** See {@link #useProfile}. */
    record UseProfile(String name) implements Change {}
}
