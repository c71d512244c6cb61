package dev.underway.kernel.felix;

import java.net.URL;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;

/** Finds a mod's files in the same way on every system: in any letter case, and with either kind of slash. */
public final class ModFiles {
    private ModFiles() {}

    public static Optional<URL> find(Bundle bundle, String path) {
        String found = "";
        for (String part : Normalizer.normalize(path, Normalizer.Form.NFC).split("[/\\\\]", -1)) {
            if (!part.isEmpty() && !part.equals(".")) {
                String wanted = found + part;
                Enumeration<String> entries = bundle.getEntryPaths(found.isEmpty() ? "/" : found);
                Optional<String> entry = (entries == null ? Stream.<String>of() : Collections.list(entries).stream())
                        .filter(name -> name.equalsIgnoreCase(wanted) || name.equalsIgnoreCase(wanted + "/"))
                        .min(Comparator.comparing((String name) -> !name.startsWith(wanted))
                                .thenComparing(Comparator.naturalOrder()));
                if (entry.isEmpty()) {
                    return Optional.empty();
                }
                found = entry.get();
            }
        }
        return found.isEmpty() || found.endsWith("/") ? Optional.empty() : Optional.ofNullable(bundle.getEntry(found));
    }
}
