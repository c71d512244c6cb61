package dev.underway.web;

import java.net.URL;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A page's files, and the other end of its WebSocket at {@code /socket}. Called on the server's threads. */
@ConsumerType
public interface WebSite {
    /** Finds a file by a relative path such as {@code hud/slots.js}, which never leaves the site's folder. */
    Optional<URL> file(String path);

    void opened(Peer peer);

    /** A text message within the limits of size and rate. Its content is not checked. */
    void received(Peer peer, String message);

    void closed(Peer peer);
}
