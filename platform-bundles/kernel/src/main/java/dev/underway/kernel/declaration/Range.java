package dev.underway.kernel.declaration;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A range of versions in npm's spelling. Unlike npm's, a lone {@code *} takes pre-releases too. */
public record Range(String text) {
    public static final Range ANY = new Range("*");

    private static final String NUMBER = "(?:0|[1-9]\\d{0,8})";
    private static final String SUFFIX = "(?:-[0-9A-Za-z.-]+)?(?:\\+[0-9A-Za-z.-]+)?";
    private static final Pattern PARTIAL = Pattern.compile(
            "v?(?:[xX*](?:\\.[xX*]){0,2}|N(?:\\.[xX*]){0,2}|N\\.N(?:\\.[xX*])?|N\\.N\\.N".replace("N", NUMBER) + SUFFIX
                    + ")");
    private static final int MAX_LENGTH = 256;

    /** The library skips what it cannot read, so the spelling is checked here. */
    static Optional<Range> parse(String written) {
        if (written.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String text = written.strip()
                .replaceAll("\\s+", " ")
                .replaceAll("(?<=[<>=~^]) ", "")
                .replaceAll(" ?\\|\\| ?", " || ");
        if (text.matches("[xX*]?")) {
            return Optional.of(ANY);
        }
        for (String alternative : text.split(" \\|\\| ", -1)) {
            String[] ends = alternative.split(" - ", -1);
            Stream<String> versions = ends.length == 2
                    ? Stream.of(ends)
                    : Stream.of(alternative.split(" ", -1)).map(part -> part.replaceFirst("^(?:[<>]=?|[=~^])", ""));
            if (!versions.allMatch(PARTIAL.asMatchPredicate())) {
                return Optional.empty();
            }
        }
        return Optional.of(new Range(text));
    }

    public boolean allows(String version) {
        return equals(ANY) || SemanticVersions.of(version).satisfies(text);
    }

    /** A mod's id with this range, for a sentence: "sonar 2.0.0 or later". */
    public String of(String mod) {
        return equals(ANY) ? mod : mod + " " + (text.matches(">=\\S+") ? text.substring(2) + " or later" : text);
    }
}
