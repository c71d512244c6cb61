package dev.underway.api.asset;

import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;

/** One file as it is now. Two are equal for as long as they stand for the same bytes. Any thread. */
@ProviderType
public interface Asset {
    /** In lower case, with its extension. */
    String name();

    /** The mod that supplies it, which is another than its name says if it is overridden. */
    String mod();

    /** Changes when its bytes may have, so it suits a cache's key. */
    String revision();

    boolean placeholder();

    /** Whether to draw it flipped from left to right. */
    boolean mirrored();

    /** Throws once the version that supplied it has gone. */
    byte[] read() throws IOException;
}
