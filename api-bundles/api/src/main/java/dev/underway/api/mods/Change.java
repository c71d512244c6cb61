package dev.underway.api.mods;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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

    /** The same change, with who asked for it, in words, for the audit log. */
    default Qualified by(String who) {
        Qualified known = Qualified.of(this);
        return new Qualified(known.change(), who, known.newSigners(), known.sources());
    }

    /** The same change, with or without the user's consent to updates from other signers than the installed versions'. */
    default Qualified acceptingNewSigners(boolean consent) {
        Qualified known = Qualified.of(this);
        return new Qualified(known.change(), known.who(), consent, known.sources());
    }

    /** The same installation, with the {@link Pin#source} of each file that was fetched. */
    default Qualified fetchedFrom(Map<Path, String> sources) {
        Qualified known = Qualified.of(this);
        return new Qualified(known.change(), known.who(), known.newSigners(), sources);
    }

    /** See {@link #by}, {@link #acceptingNewSigners} and {@link #fetchedFrom}. */
    record Qualified(Change change, String who, boolean newSigners, Map<Path, String> sources) implements Change {
        public Qualified {
            change = change instanceof Qualified inner ? inner.change() : Objects.requireNonNull(change, "change");
            sources = Map.copyOf(sources);
        }

        /** A change that says no more was asked for by the game, and consents to nothing. */
        public static Qualified of(Change change) {
            return change instanceof Qualified known ? known : new Qualified(change, "the game", false, Map.of());
        }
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
