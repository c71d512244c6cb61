package dev.underway.kernel.store;

import java.io.IOException;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads the picture that a mod names as its preview, from its stored copy. */
public final class Preview {
    private static final int MAX_BYTES = 4 << 20;

    private Preview() {}

    /** Empty if it names none, or the file is missing or too large. The path is matched as {@code Mod.open} does. */
    public static Optional<byte[]> of(Artifact artifact) {
        String path = artifact.declaration().preview().replace('\\', '/').replaceFirst("^\\.?/", "");
        try (ZipFile jar = new ZipFile(artifact.jar().toFile())) {
            Optional<? extends ZipEntry> entry = jar.stream()
                    .filter(each -> each.getName().equalsIgnoreCase(path))
                    .findFirst();
            return entry.isEmpty()
                    ? Optional.empty()
                    : Optional.of(jar.getInputStream(entry.get()).readNBytes(MAX_BYTES + 1))
                            .filter(bytes -> bytes.length <= MAX_BYTES);
        } catch (IOException lost) {
            return Optional.empty();
        }
    }
}
