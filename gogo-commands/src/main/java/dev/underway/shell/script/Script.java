package dev.underway.shell.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;

/** Cuts a stream into statements, each as soon as its last character has come. */
public final class Script {
    static final int LIMIT = 65_536;

    /** Byte-order marks (joined files have several), zero-width spaces, and the end mark of DOS. */
    private static final Pattern INVISIBLE = Pattern.compile("^[\\uFEFF\\u200B\\h]+|\\x1A");

    private final Reader in;
    private int line;
    private boolean afterReturn;
    private boolean ended;

    public Script(InputStream bytes) throws IOException {
        this.in = Decoding.reader(bytes);
    }

    /**
     * The next statement that is not blank or a comment, or nothing at the end of the input.
     *
     * @throws IOException with a message for the user, also if the input is not text
     */
    public Optional<Statement> next() throws IOException {
        String text = "";
        while (text.isBlank() || text.startsWith("#") || text.startsWith("//")) {
            if (ended) {
                return Optional.empty();
            }
            text = readLine();
        }
        int first = line;
        // Only a line that asks for more waits for more. A stray quote must not swallow the rest of the script.
        if (text.matches("(?s).*(?:[{(\\[|]\\s*|\\s\\\\)")) {
            while (!ended && text.length() <= LIMIT && isOpen(text)) {
                text += "\n" + readLine();
            }
        }
        return Optional.of(new Statement(first, text, problem(text)));
    }

    private static Optional<String> problem(String text) {
        if (text.length() > LIMIT) {
            return Optional.of("The line was not run: it has more than " + LIMIT + " characters.");
        }
        if (text.indexOf(0xFFFD) >= 0) {
            return Optional.of("The line was not run: it is not UTF-8 or UTF-16.\n  Save the script as UTF-8.");
        }
        return Optional.empty();
    }

    /** Whether the text stops inside a quote, a bracket or a pipe. */
    public static boolean isOpen(String text) {
        try {
            new Parser(Backslashes.protect(text)).program();
            return false;
        } catch (SyntaxError error) {
            return error instanceof EOFError;
        }
    }

    private String readLine() throws IOException {
        StringBuilder text = new StringBuilder();
        line++;
        int c = in.read();
        if (afterReturn && c == '\n') {
            c = in.read();
        }
        for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
            if (c == 0) {
                throw new IOException("It is not text: line " + line + " holds a zero byte.");
            }
            if (text.length() <= 2 * LIMIT) {
                text.append((char) c);
            }
        }
        afterReturn = c == '\r';
        ended = c < 0;
        return INVISIBLE.matcher(text).replaceAll("");
    }
}
