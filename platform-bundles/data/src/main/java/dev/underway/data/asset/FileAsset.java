package dev.underway.data.asset;

import dev.underway.api.asset.Asset;
import dev.underway.kernel.spi.Derivation.Member;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.file.NoSuchFileException;

/** A file of one version of a mod. It knows that version only weakly, so a game may keep it without harm. */
record FileAsset(String name, String mod, String revision, boolean mirrored, String path, WeakReference<Member> version)
        implements Asset {
    private static final int MAX_BYTES = 256 << 20;

    @Override
    public boolean placeholder() {
        return false;
    }

    @Override
    public byte[] read() throws IOException {
        Member member = version.get();
        if (member == null) {
            throw new NoSuchFileException(name, null, "that version of " + mod + " has gone");
        }
        try (InputStream in = member.open(path)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new IOException(mod + "'s " + path + " is larger than " + (MAX_BYTES >> 20)
                        + " MB. Its author must make it smaller.");
            }
            return bytes;
        }
    }

    FileAsset flipped() {
        return new FileAsset(name, mod, revision, true, path, version);
    }
}
