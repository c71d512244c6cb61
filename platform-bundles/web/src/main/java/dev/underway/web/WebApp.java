package dev.underway.web;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A further page, which is served under {@code /NAME/} on every open port. Provide it as a service. Called on the
 * server's threads, where it may wait.
 */
@ConsumerType
public interface WebApp {
    /**
     * A request to {@code /NAME/api/PATH}.
     *
     * @param post a POST, which is let through only from the page's own origin; otherwise a GET
     * @param token from {@code Authorization: Bearer}, or empty
     */
    record Question(boolean post, String path, Map<String, String> query, String token, InputStream body) {}

    /** What is sent back. A browser that opens it as a page runs no script of it. */
    record Answer(int status, String type, ByteBuffer body) {}

    String name();

    /** See {@link WebSite#file}. */
    Optional<URL> file(String path);

    Answer answer(Question question) throws IOException;
}
