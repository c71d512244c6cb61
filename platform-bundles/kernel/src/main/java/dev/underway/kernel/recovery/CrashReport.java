package dev.underway.kernel.recovery;

import dev.underway.api.mods.ModInfo;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Release;
import dev.underway.shared.file.AtomicFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file that a player can send to an author: what happened, whose it likely is, and the mods. */
public final class CrashReport {
    private static final Pattern FRAME = Pattern.compile("(?m)^\\s+at (?:\\S*/)?([^/(]+)\\.[^.(]+\\.[^.(]+\\(");
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss-SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** A server that crashes and is started again, over and over, must not fill its disk. */
    private static final int KEPT = 20;

    private CrashReport() {}

    /** The mod whose code is nearest to where the root cause was thrown. */
    public static Optional<Release> likelyOwner(String trace, Collection<Artifact> running) {
        List<String> causes = new ArrayList<>(List.of(trace.split("\nCaused by: ", -1)));
        Collections.reverse(causes);
        return causes.stream()
                .flatMap(cause -> FRAME.matcher(cause).results())
                .flatMap(frame -> running.stream().filter(mod -> mod.packages().contains(frame.group(1))))
                .map(Artifact::release)
                .findFirst();
    }

    /** Writes the report into the logs folder, and says for a player what it holds. */
    public static String write(
            Path logs, String what, Optional<Release> owner, List<ModInfo> mods, String platform, String trace) {
        Instant now = Instant.now();
        Path file = logs.resolve("crash-" + STAMP.format(now) + ".txt");
        String summary = what + "\n  "
                + owner.map(mod -> "The likely owner is " + mod + ".").orElse("No mod's code is in the trace.");
        StringBuilder text = new StringBuilder(
                summary + "\n\nTime: " + now + "\nUnderway: " + platform + "\nJava: " + Runtime.version() + "\nSystem: "
                        + System.getProperty("os.name") + " " + System.getProperty("os.arch") + "\n\nMods:\n");
        for (ModInfo mod : mods) {
            text.append("  " + mod.id() + " " + mod.version() + " "
                    + mod.state().name().toLowerCase(Locale.ROOT) + " " + mod.hash() + "\n");
        }
        try {
            AtomicFiles.write(file, Faults.printable((text + "\n" + trace).replace("\r\n", "\n")));
            dropOldest(logs);
            return summary + "\n  The crash report is " + file;
        } catch (IOException failure) {
            return summary + "\n  The crash report could not be written: " + failure;
        }
    }

    private static void dropOldest(Path logs) {
        Stream.of(Objects.requireNonNullElse(logs.toFile().list(), new String[0]))
                .filter(name -> name.matches("crash-\\d{8}-\\d{6}-\\d{3}\\.txt"))
                .sorted(Comparator.reverseOrder())
                .skip(KEPT)
                .forEach(name -> AtomicFiles.discard(logs.resolve(name)));
    }
}
