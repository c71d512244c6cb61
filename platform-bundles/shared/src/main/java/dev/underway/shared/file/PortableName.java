package dev.underway.shared.file;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** A name that a player chose, as the start of a file's name that is safe on every system and in every locale. */
public final class PortableName {
    public static final String RULE =
            "Use up to 64 letters, digits, spaces and - _ . that start and end with a letter or digit.";

    private static final Pattern NAME = Pattern.compile(
            "(?!(?i:con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))[\\p{L}\\p{N}_]([\\p{L}\\p{M}\\p{N}_. -]{0,62}[\\p{L}\\p{M}\\p{N}_])?");

    /** File systems stop at 255, and endings need room. */
    private static final int LONGEST = 220;

    private PortableName() {}

    /** In ASCII, or empty for a name that breaks the {@link #RULE} or is too long once it is in ASCII. */
    public static Optional<String> encode(String name) {
        return Optional.of(name)
                .filter(NAME.asMatchPredicate())
                .map(valid -> URLEncoder.encode(valid, StandardCharsets.UTF_8).replace("+", "%20"))
                .filter(encoded -> encoded.length() <= LONGEST);
    }

    public static String decode(String encoded) {
        return URLDecoder.decode(encoded.replaceAll("%(?![0-9A-F]{2})|[^\\w.%-]", "_"), StandardCharsets.UTF_8);
    }
}
