package dev.underway.kernel.store;

import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.file.Heading;
import dev.underway.shared.text.Decoded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where each stored jar was fetched from, for those that were. It is read on first use. Any thread. */
public final class Sources {
    /** Nothing that JSON or a line of the file would have to escape. */
    public static final Pattern SPELLING = Pattern.compile("mvn:[\\w.+-]+(/[\\w.+-]+){2,4}");

    private static final Heading HEADING = new Heading("underway-sources", 1);

    private final Path file;
    private final JarStore store;
    private @Nullable Map<String, String> byHash;

    public Sources(Path folder, JarStore store) {
        this.file = folder.resolve("sources.txt");
        this.store = store;
        HEADING.refuseNewer(file);
    }

    /** Empty if it is not known. */
    public synchronized String of(String hash) {
        return known().getOrDefault(hash, "");
    }

    /** Throws {@link Refusal} if it cannot be kept. What has left the store meanwhile is forgotten. */
    public synchronized void note(Map<String, String> sources) {
        Map<String, String> next = new TreeMap<>(known());
        sources.forEach((hash, source) -> {
            if (SPELLING.matcher(source).matches()) {
                next.put(hash, source);
            }
        });
        if (next.equals(known())) {
            return;
        }
        next.keySet().removeIf(hash -> !Files.exists(store.path(hash)));
        try {
            AtomicFiles.write(
                    file,
                    next.entrySet().stream()
                            .map(entry -> entry.getKey() + " " + entry.getValue() + "\n")
                            .collect(Collectors.joining("", HEADING + "\n", "")));
            byHash = next;
        } catch (IOException failure) {
            throw new Refusal(
                    "",
                    Problem.failed(file + " could not be written (" + failure + ").", "Check that the disk has room."));
        }
    }

    private Map<String, String> known() {
        if (byHash == null) {
            byHash = read();
        }
        return byHash;
    }

    /** Without the file, mods run as ever, and only are not offered updates. */
    private Map<String, String> read() {
        try {
            List<String> lines =
                    Decoded.of(Files.readAllBytes(file)).text().lines().toList();
            return lines.indexOf(HEADING.toString()) != 0
                    ? Map.of()
                    : lines.stream()
                            .map(line -> line.split(" ", -1))
                            .filter(words -> words.length == 2
                                    && SPELLING.matcher(words[1]).matches())
                            .collect(Collectors.toMap(words -> words[0], words -> words[1], (first, last) -> last));
        } catch (IOException none) {
            return Map.of();
        }
    }
}
