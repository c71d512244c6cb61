package dev.underway.shell;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Runs Gogo sessions for a launcher. A service; any thread but the game's. */
@ProviderType
public interface Shell {
    /**
     * Runs each line as it arrives, until the input ends or says {@code exit}.
     *
     * @param name goes before the line number in each error, or is empty for no such prefix
     * @return whether every command succeeded
     */
    boolean script(InputStream lines, String name, PrintStream out, PrintStream err);

    /**
     * Talks to the user on this process's terminal until they leave.
     *
     * @param history the file that keeps what was typed
     * @return false, at once, if the process has no terminal
     */
    boolean interact(Path history);

    /** Talks to a user at the other end of a connection until they leave. */
    void interact(Screen screen, Path history);

    /** The same shell for another user than the process's own. The audit log names them with these words. */
    Shell as(String who);

    /** Prints a line above each open prompt. Returns false if this process's own terminal has none. Any thread. */
    boolean printAbove(String line);
}
