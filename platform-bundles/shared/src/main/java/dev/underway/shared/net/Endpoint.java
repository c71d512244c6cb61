package dev.underway.shared.net;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code PORT}, which means loopback, and {@code ADDRESS:PORT}. */
public final class Endpoint {
    private static final Pattern SPELLING = Pattern.compile("(?:(\\[[^]]+]|[^:\\s]+):)?([0-9]{1,5})");

    private Endpoint() {}

    public static boolean isSpelled(String text) {
        Matcher parts = SPELLING.matcher(text.strip());
        return parts.matches() && Integer.parseInt(parts.group(2)) <= 65_535;
    }

    /** Throws {@link IllegalArgumentException} with a sentence, if it is misspelled. */
    public static InetSocketAddress parse(String text) throws UnknownHostException {
        Matcher parts = SPELLING.matcher(text.strip());
        if (!parts.matches() || !isSpelled(text)) {
            throw new IllegalArgumentException("'" + text + "' is neither PORT nor ADDRESS:PORT.");
        }
        return new InetSocketAddress(
                parts.group(1) == null ? InetAddress.getLoopbackAddress() : InetAddress.getByName(parts.group(1)),
                Integer.parseInt(parts.group(2)));
    }
}
