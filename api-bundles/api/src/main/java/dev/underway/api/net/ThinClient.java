package dev.underway.api.net;

import java.net.InetAddress;
import org.osgi.annotation.versioning.ConsumerType;

/** A player who runs no mods, as the game's own code connects them. Game thread, but for the address. */
@ConsumerType
public interface ThinClient {
    /** Where it connects from. Any thread. */
    InetAddress address();

    /** It has a place. Send it the world, and then call {@link Visit#ready}. */
    void admitted(Member self);

    void said(Said line);

    /** It was refused or dropped, or has left. Nothing follows. */
    void ended(Ending ending);
}
