package dev.underway.shared.file;

import dev.underway.shared.text.Decoded;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first line of one of the platform's own text files, such as {@code underway-held 1}. */
public record Heading(String word, int format) {
    private static final int ENOUGH = 256;

    /** Throws {@link IllegalStateException} for the user if a later release wrote the file, which must then be left as it is. */
    public void refuseNewer(Path file) {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = Decoded.of(in.readNBytes(ENOUGH)).text();
        } catch (IOException absentOrUnreadable) {
            // Whoever reads the rest knows what that means.
            return;
        }
        Matcher found =
                Pattern.compile("\\s*" + Pattern.quote(word) + "\\s+(\\d{1,9})").matcher(start);
        if (found.lookingAt() && Integer.parseInt(found.group(1)) > format) {
            throw new IllegalStateException(file + " was written by a newer Underway, in format " + found.group(1)
                    + ".\n  Use that version, or another home folder.");
        }
    }

    @Override
    public String toString() {
        return word + " " + format;
    }
}
