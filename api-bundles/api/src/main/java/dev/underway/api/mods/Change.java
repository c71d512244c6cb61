package dev.underway.api.mods;

import dev.underway.api.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A wanted change to the set of mods. It becomes one transaction. Immutable: each setter returns a changed copy. */
public final class Change {
    /** Which of the factories made it. */
    @Internal
    public enum Type {
        INSTALL,
        SWAP,
        REMOVE,
        ENABLE,
        DISABLE,
        ROLLBACK,
        RESCAN,
        PROFILE
    }

    private final Type type;
    private final String name;
    private final List<Path> files;
    private final String by;
    private final boolean newSigners;
    private final Map<Path, String> sources;

    private Change(Type type, String name, List<Path> files, String by, boolean newSigners, Map<Path, String> sources) {
        this.type = type;
        this.name = Objects.requireNonNull(name, "name");
        this.files = List.copyOf(files);
        this.by = Objects.requireNonNull(by, "who");
        this.newSigners = newSigners;
        this.sources = Map.copyOf(sources);
    }

    private static Change of(Type type, String name, List<Path> files) {
        return new Change(type, name, files, "the game", false, Map.of());
    }

    /** Installs the mods in these files or folders, and swaps those that are installed already. */
    public static Change install(Path... files) {
        return install(List.of(files));
    }

    public static Change install(List<Path> files) {
        return of(Type.INSTALL, "", files);
    }

    /** The same, but refused if one of them is not installed. */
    public static Change swap(Path... files) {
        return swap(List.of(files));
    }

    public static Change swap(List<Path> files) {
        return of(Type.SWAP, "", files);
    }

    public static Change remove(String mod) {
        return of(Type.REMOVE, mod, List.of());
    }

    /** Starts a mod that is disabled, failed or suspended. */
    public static Change enable(String mod) {
        return of(Type.ENABLE, mod, List.of());
    }

    public static Change disable(String mod) {
        return of(Type.DISABLE, mod, List.of());
    }

    /** Swaps a mod for the version that it had before. */
    public static Change rollback(String mod) {
        return of(Type.ROLLBACK, mod, List.of());
    }

    /** Applies the mods folders now, without waiting for the watcher. */
    public static Change rescan() {
        return of(Type.RESCAN, "", List.of());
    }

    /** Runs exactly the mods of a profile, and disables the others. */
    public static Change useProfile(String name) {
        return of(Type.PROFILE, name, List.of());
    }

    @Internal
    public Type type() {
        return type;
    }

    /** The mod or the profile that it names, or empty. */
    @Internal
    public String name() {
        return name;
    }

    @Internal
    public List<Path> files() {
        return files;
    }

    /** Who asks for it, in words, for the audit log. The default is {@code the game}. */
    public Change by(String who) {
        return new Change(type, name, files, who, newSigners, sources);
    }

    public String by() {
        return by;
    }

    /** Whether the user agrees to updates from other signers than the installed versions'. The default is no. */
    public Change acceptingNewSigners(boolean consent) {
        return new Change(type, name, files, by, consent, sources);
    }

    public boolean acceptingNewSigners() {
        return newSigners;
    }

    /** For an installation, the {@link Pin#source} of each file that was fetched. */
    public Change fetchedFrom(Map<Path, String> value) {
        return new Change(type, name, files, by, newSigners, value);
    }

    public Map<Path, String> fetchedFrom() {
        return sources;
    }
}
