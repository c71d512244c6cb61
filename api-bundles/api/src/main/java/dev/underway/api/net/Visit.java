package dev.underway.api.net;

import org.osgi.annotation.versioning.ProviderType;

/** What a {@link ThinClient} does on a server. Any thread; no method waits. */
@ProviderType
public interface Visit {
    /** It has the world, and plays from now on. */
    void ready();

    /** It is still there. Call this for each message that it sends, since a silent one is dropped. */
    void heard();

    /** A line of chat, or a command if it starts with a slash. */
    void say(String line);

    void leave();
}
