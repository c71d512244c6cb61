package dev.underway.kernel.recovery;

import dev.underway.api.mods.ModState;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.store.Installed;
import dev.underway.kernel.store.Release;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.file.Heading;
import dev.underway.shared.text.Decoded;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Notes on disk which mod is loading during start-up. If the note is still there at the next start, the process died in
 * that mod, and that release is held back until it is enabled or updated.
 */
public final class Recovery implements AutoCloseable {
    private static final Heading HEADING = new Heading("underway-held", 1);
    private static final Pattern LINE = Pattern.compile("(?m)^([\\w.-]+) ([\\w.+-]+) ([0-9a-f]{64})\\s*$");

    private final Path heldFile;
    private final Path loadingFile;
    private final Set<Release> held;
    private final Optional<Release> crashed;
    private volatile @Nullable RandomAccessFile loading;

    public Recovery(Path folder) throws IOException {
        heldFile = folder.resolve("held.txt");
        loadingFile = folder.resolve("loading.txt");
        HEADING.refuseNewer(heldFile);
        HEADING.refuseNewer(loadingFile);
        held = read(heldFile);
        crashed = read(loadingFile).stream().findFirst();
        if (crashed.isPresent() && held.add(crashed.get())) {
            write();
        }
        loading = new RandomAccessFile(loadingFile.toFile(), "rw");
        loading.setLength(0);
    }

    /** The mod that was loading when the last start ended. */
    public Optional<Release> crashed() {
        return crashed;
    }

    /** Why each of these mods that is held back is so. */
    public Map<String, Problem> problems(Installed installed) {
        return held.stream()
                .filter(mod -> installed.enabled(mod.id())
                        && installed.current(mod.id()).equals(Optional.of(mod)))
                .collect(Collectors.toMap(
                        Release::id,
                        mod -> new Problem(
                                ModState.SUSPENDED,
                                "The game crashed or was killed while this mod was loading, so it is held back.",
                                "Update it, or try it again: mod:enable " + mod.id(),
                                null)));
    }

    /** Runs a mod's code with the note in place. It is not synced, since it has only to outlive the process. Any thread. */
    public void whileLoading(Release mod, Runnable code) {
        if (loading == null) {
            code.run();
            return;
        }
        note(HEADING + "\n" + line(mod));
        try {
            code.run();
        } finally {
            note("");
        }
    }

    /** Forgets the releases that run again or have gone. */
    public void keepOnly(Predicate<Release> stillHeld) throws IOException {
        if (held.removeIf(stillHeld.negate())) {
            write();
        }
    }

    /** Ends start-up. A crash in a later transaction needs no note, since the old set is then still the one on disk. */
    @Override
    public synchronized void close() {
        try {
            if (loading != null) {
                loading.close();
            }
        } catch (IOException nothingToLose) {
            // The note is empty by now.
        }
        loading = null;
        AtomicFiles.discard(loadingFile);
    }

    private synchronized void note(String text) {
        try {
            if (loading != null) {
                loading.setLength(0);
                loading.write(text.getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException diskFull) {
            // The game can start without the note.
        }
    }

    private void write() throws IOException {
        AtomicFiles.write(
                heldFile, held.stream().map(Recovery::line).collect(Collectors.joining("", HEADING + "\n", "")));
    }

    private static String line(Release mod) {
        return mod + " " + mod.hash() + "\n";
    }

    private static Set<Release> read(Path file) throws IOException {
        return LINE.matcher(
                        Files.exists(file)
                                ? Decoded.of(Files.readAllBytes(file)).text()
                                : "")
                .results()
                .map(line -> new Release(line.group(1), line.group(2), line.group(3)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
