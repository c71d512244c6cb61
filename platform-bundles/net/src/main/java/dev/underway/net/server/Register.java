package dev.underway.net.server;

import dev.underway.api.Log;
import dev.underway.api.command.Permission;
import dev.underway.net.session.Errands;
import dev.underway.shared.file.AtomicFiles;
import dev.underway.shared.file.Heading;
import dev.underway.shared.text.Decoded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Everyone who has played here: whose each name is, and who moderates. It is written off the game thread. */
final class Register {
    private static final Heading HEAD = new Heading("underway-players", 1);
    private static final String RELEASED = "released";
    private static final int MOST = 100_000;
    private static final Pattern LINE = Pattern.compile("(\\S+)\\s+(\\S+)\\s+(\\S+)\\s+(player|moderator)");

    private final Map<String, Entry> byName = new ConcurrentHashMap<>();
    private final AtomicBoolean unwritten = new AtomicBoolean();
    private final Path file;
    private final Errands disk;
    private final Log log;

    /** @param key the fingerprint of what proves that the name is theirs */
    record Entry(String id, String name, String key, Permission level) {
        boolean released() {
            return key.equals(RELEASED);
        }

        Entry withKey(String other) {
            return new Entry(id, name, other, level);
        }

        Entry withLevel(Permission other) {
            return new Entry(id, name, key, other);
        }
    }

    /** Throws {@link IllegalStateException} for a file that cannot be read, since to start without it would give every name away. */
    Register(Path file, Errands disk, Log log) {
        this.file = file;
        this.disk = disk;
        this.log = log;
        HEAD.refuseNewer(file);
        if (Files.exists(file)) {
            try {
                read(Decoded.of(Files.readAllBytes(file))
                        .text()
                        .lines()
                        .map(String::strip)
                        .toList());
            } catch (IOException failure) {
                throw unreadable("", failure.toString());
            }
        }
    }

    /** Names that differ only in letter case or in the width of their letters are one name. */
    static String keyOf(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    Optional<Entry> find(String name) {
        return Optional.ofNullable(byName.get(keyOf(name)));
    }

    boolean isFull() {
        return byName.size() >= MOST;
    }

    void played(Seat seat) {
        put(seat.entry);
    }

    /** The next who joins under the name gets the player's id and data, and no level. */
    void release(Entry entry) {
        put(entry.withKey(RELEASED).withLevel(Permission.PLAYER));
    }

    private void put(Entry entry) {
        if (!entry.equals(byName.put(keyOf(entry.name()), entry)) && !unwritten.getAndSet(true)) {
            disk.run(this::write);
        }
    }

    private void read(List<String> lines) {
        if (lines.isEmpty() || !lines.get(0).equals(HEAD.toString())) {
            throw unreadable(":1", "It does not begin with '" + HEAD + "'. ");
        }
        for (int index = 1; index < lines.size(); index++) {
            Matcher line = LINE.matcher(lines.get(index));
            if (line.matches()) {
                byName.put(
                        keyOf(line.group(2)),
                        new Entry(
                                line.group(1),
                                line.group(2),
                                line.group(3),
                                Permission.valueOf(line.group(4).toUpperCase(Locale.ROOT))));
            } else if (!lines.get(index).isEmpty()) {
                throw unreadable(":" + (index + 1), "A line has an id, a name, a key, and player or moderator.");
            }
        }
    }

    private IllegalStateException unreadable(String line, String cause) {
        return new IllegalStateException("The list of players cannot be read: " + file + line + "\n  " + cause
                + "\n  Mend it or restore it from a backup. Deleting it frees every name.");
    }

    private void write() {
        unwritten.set(false);
        try {
            AtomicFiles.write(
                    file,
                    new TreeMap<>(byName)
                            .values().stream()
                                    .map(entry -> String.join(
                                                    " ",
                                                    entry.id(),
                                                    entry.name(),
                                                    entry.key(),
                                                    entry.level().name().toLowerCase(Locale.ROOT))
                                            + "\n")
                                    .collect(Collectors.joining("", HEAD + "\n", "")));
        } catch (IOException failure) {
            log.error(
                    "The list of players could not be written to " + file + ", so a restart would forget the newest.",
                    failure);
        }
    }
}
