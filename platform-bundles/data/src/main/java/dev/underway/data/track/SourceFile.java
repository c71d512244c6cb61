package dev.underway.data.track;

import dev.underway.kernel.spi.Derivation.Member;
import dev.underway.shared.hash.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** What was read from one file, with a digest by which the mod's next version can keep it. */
public record SourceFile<T>(String digest, T content) {
    public static final int MAX_BYTES = 32 << 20;

    /** Reads the files of a folder that have one of the extensions, and warns of others that seem meant to be read. */
    public static <T> Map<String, SourceFile<T>> readAll(
            Member mod,
            String folder,
            List<String> extensions,
            Map<String, SourceFile<T>> before,
            BiFunction<Place, byte[], T> parser,
            Findings findings) {
        Map<String, SourceFile<T>> files = new LinkedHashMap<>();
        for (String path : mod.files(folder)) {
            Place place = new Place(mod.mod().id(), path, 0);
            String lower = path.toLowerCase(Locale.ROOT);
            if (extensions.stream().anyMatch(lower::endsWith)) {
                try (InputStream in = mod.open(path)) {
                    byte[] bytes = read(in, place);
                    String digest = Sha256.hex(bytes);
                    SourceFile<T> known = before.get(path);
                    files.put(
                            path,
                            known != null && known.digest.equals(digest)
                                    ? known
                                    : new SourceFile<>(digest, parser.apply(place, bytes)));
                } catch (Mistake mistake) {
                    findings.error(mistake);
                } catch (IOException failure) {
                    findings.error(new Mistake(place, "It cannot be read: " + failure.getMessage()));
                }
            } else if (extensions.stream().anyMatch(extension -> lower.endsWith(extension + ".txt"))) {
                findings.warn(new Mistake(place, "It is passed over. Take .txt off its name."));
            }
        }
        return files;
    }

    public static byte[] read(InputStream in, Place place) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new Mistake(place, "It is larger than " + (MAX_BYTES >> 20) + " MB. Split it.");
        }
        return bytes;
    }
}
