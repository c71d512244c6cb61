package dev.underway.kernel.version;

import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.kernel.order.Ordering;
import dev.underway.kernel.spi.Derivation;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;

/** A version as derivations see it. */
public record VersionFiles(ModVersion version) implements Derivation.Member, Ordering.Ranked {
    @Override
    public Mod mod() {
        return version.handle();
    }

    @Override
    public String hash() {
        return version.artifact().release().hash();
    }

    @Override
    public List<String> files(String folder) {
        Enumeration<String> entries = version.bundle().getEntryPaths(folder);
        return entries == null
                ? List.of()
                : Collections.list(entries).stream()
                        .sorted()
                        .flatMap(path -> path.endsWith("/") ? files(path).stream() : Stream.of(path))
                        .toList();
    }

    @Override
    public InputStream open(String path) throws IOException {
        try {
            URL entry = version.bundle().getEntry(path);
            if (entry != null) {
                return entry.openStream();
            }
        } catch (IllegalStateException uninstalled) {
            // Reported below.
        }
        throw new NoSuchFileException(path, null, "it went with " + version);
    }

    @Override
    public Order order() {
        Order declared = version.artifact().declaration().order();
        return version.artifact()
                .declaration()
                .uses()
                .filter(other -> !declared.before().contains(other))
                .reduce(declared, Order::after, (one, other) -> other);
    }

    @Override
    public String name() {
        return version.id();
    }
}
