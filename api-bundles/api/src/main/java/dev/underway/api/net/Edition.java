package dev.underway.api.net;

import dev.underway.api.Internal;

/**
 * Which game is played. A peer joins a server of the same game, and of the same major and minor version.
 *
 * @param version such as {@code 1.4.2}
 */
public record Edition(String game, String version) {
    public Edition {
        if (!game.matches("[\\w.-]{1,64}") || !version.matches("\\d{1,9}\\.\\d{1,9}([.+-][\\w.+-]{1,40})?")) {
            throw new IllegalArgumentException(
                    "An edition has a short name, such as trench, and a version, such as 1.4.2.");
        }
    }

    @Internal
    public boolean playsWith(Edition other) {
        return game.equals(other.game) && series().equals(other.series());
    }

    /** The major and the minor version, such as {@code 1.4}. */
    @Internal
    public String series() {
        return version.replaceFirst("^(\\d+\\.\\d+).*", "$1");
    }
}
