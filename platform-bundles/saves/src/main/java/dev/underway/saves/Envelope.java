package dev.underway.saves;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.underway.api.state.Data;
import dev.underway.shared.hash.Sha256;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The bytes of a save or a blueprint, once their checksum holds. They are a line with the format and the SHA-256 of all
 * that follows, a line of JSON with the tick and the mods, and the whole as gzipped JSON.
 */
final class Envelope {
    /** For the file, and for what it unpacks to. */
    static final int MAX_BYTES = 256 << 20;

    static final String TOO_LARGE = "is over the limit of " + (MAX_BYTES >> 20) + " MB";

    private static final int FORMAT = 1;
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_HEADER = 100;
    private static final Pattern HEADER = Pattern.compile("underway-save (\\d{1,9}) ([0-9a-f]{64}\n)?");

    private final byte[] bytes;
    private final int body;
    private final long tick;
    private final Map<String, String> mods = new TreeMap<>();

    private Envelope(byte[] bytes, int start) throws IOException {
        int end = start;
        while (end < bytes.length && bytes[end] != '\n') {
            end++;
        }
        Data summary = DataJson.read(new ByteArrayInputStream(bytes, start, end - start));
        this.bytes = bytes;
        this.body = Math.min(end + 1, bytes.length);
        this.tick = summary.whole("now");
        summary.data("mods")
                .keys()
                .forEach(mod -> mods.put(mod, summary.data("mods").text(mod)));
    }

    /** Refuses what could not be read again. */
    static Envelope seal(Data data) throws Unreadable {
        Data summary =
                Data.EMPTY.with("now", data.has("now") ? data.whole("now") : 0).with("mods", data.data("mods"));
        try {
            ByteArrayOutputStream rest = new ByteArrayOutputStream();
            DataJson.write(summary, rest);
            rest.write('\n');
            Packer packer = new Packer(rest);
            DataJson.write(data, packer);
            if (packer.unpacked > MAX_BYTES) {
                throw new Unreadable(TOO_LARGE);
            }
            ByteArrayOutputStream all = new ByteArrayOutputStream(LONGEST_HEADER + rest.size());
            all.write(("underway-save " + FORMAT + " " + sum(rest.toByteArray(), 0) + "\n").getBytes(UTF_8));
            int start = all.size();
            rest.writeTo(all);
            return new Envelope(all.toByteArray(), start);
        } catch (StreamConstraintsException deep) {
            throw new Unreadable("is nested more than " + DataJson.MAX_DEPTH + " deep");
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static Envelope open(byte[] bytes) throws Unreadable {
        Matcher header = HEADER.matcher(
                new String(bytes, 0, Math.min(LONGEST_HEADER, bytes.length), StandardCharsets.ISO_8859_1));
        if (!header.lookingAt()) {
            throw new Unreadable(bytes.length == 0 ? "is damaged: it is empty" : "is damaged, or is not a save");
        } else if (Integer.parseInt(header.group(1)) > FORMAT) {
            throw new Unreadable("was written by a newer Underway, in format " + header.group(1) + "; update the game");
        } else if (Integer.parseInt(header.group(1)) != FORMAT
                || !(sum(bytes, header.end()) + "\n").equals(header.group(2))) {
            throw new Unreadable("is damaged: it does not match its checksum");
        }
        try {
            return new Envelope(bytes, header.end());
        } catch (IOException | IllegalArgumentException malformed) {
            throw new Unreadable("is damaged: its list of mods cannot be read");
        }
    }

    byte[] bytes() {
        return bytes;
    }

    long tick() {
        return tick;
    }

    Map<String, String> mods() {
        return Collections.unmodifiableMap(mods);
    }

    Data data() throws Unreadable {
        try (InputStream trial = unpacked();
                InputStream json = unpacked()) {
            // Measured first, so that a small file that unpacks without end takes no memory.
            if (trial.skip(MAX_BYTES + 1L) > MAX_BYTES) {
                throw new Unreadable(TOO_LARGE);
            }
            return DataJson.read(json);
        } catch (StreamConstraintsException deep) {
            throw new Unreadable("is nested more than " + DataJson.MAX_DEPTH + " deep, or has an endless number");
        } catch (IOException malformed) {
            throw new Unreadable("is damaged: its content cannot be read");
        }
    }

    private InputStream unpacked() throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(bytes, body, bytes.length - body), BUFFER);
    }

    private static String sum(byte[] bytes, int from) {
        MessageDigest digest = Sha256.begin();
        digest.update(bytes, from, bytes.length - from);
        return HexFormat.of().formatHex(digest.digest());
    }

    private static final class Packer extends GZIPOutputStream {
        long unpacked;

        Packer(OutputStream out) throws IOException {
            super(out, BUFFER);
        }

        @Override
        public void finish() throws IOException {
            super.finish();
            unpacked = def.getBytesRead();
        }
    }
}
