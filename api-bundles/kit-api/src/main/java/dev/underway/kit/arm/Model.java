package dev.underway.kit.arm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** What a game draws for an arm, in a format of the game's choosing. Immutable, and holds no class of the mod. */
public final class Model {
    public static final Model NONE = new Model("", new byte[0]);

    private static final int LIMIT_MIB = 64;

    private final String name;
    private final byte[] bytes;

    private Model(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static Model of(String name, byte[] bytes) {
        return new Model(name, bytes.clone());
    }

    /** Reads a file of up to 64 MiB by its path from the root of the mod that the class belongs to. */
    public static Model read(Class<?> ofMod, String path) throws IOException {
        String name = path.replace('\\', '/').replaceFirst("^/+", "");
        try (InputStream in = ofMod.getResourceAsStream("/" + name)) {
            if (in == null) {
                throw new IOException("The model " + name + " is not in the mod. Add the file, or correct the path.");
            }
            byte[] bytes = in.readNBytes(LIMIT_MIB << 20);
            if (in.read() >= 0) {
                throw new IOException("The model " + name + " is over " + LIMIT_MIB + " MiB. Make it smaller.");
            }
            return new Model(name, bytes);
        }
    }

    /** The file's path, or the name that it was given. */
    public String name() {
        return name;
    }

    /** A read-only view. */
    public ByteBuffer bytes() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
    }

    /** The bytes as UTF-8, without a byte order mark. */
    public String text() {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
