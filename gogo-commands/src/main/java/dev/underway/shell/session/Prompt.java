package dev.underway.shell.session;

import dev.underway.shell.command.Text;
import java.io.IOError;
import java.nio.file.Path;
import org.apache.felix.gogo.jline.Shell;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;

/** The interactive loop: edits a line, runs it, and keeps it in the history. */
final class Prompt {
    private static final String PROMPT = "underway> ";

    private final Session session;
    private final Terminal terminal;
    private final LineReader reader;
    private final String leaving;

    Prompt(Session session, Terminal terminal, Completer completer, Path history, String leaving) {
        this.leaving = leaving;
        this.session = session;
        this.terminal = terminal;
        this.reader = LineReaderBuilder.builder()
                .appName("underway")
                .terminal(terminal)
                .parser(new LineParser())
                .completer(completer)
                .variable(LineReader.HISTORY_FILE, history)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
                // Otherwise JLine takes the backslashes and exclamation marks of a path for its own.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.AUTO_FRESH_LINE, true)
                .option(LineReader.Option.INSERT_TAB, false)
                .option(LineReader.Option.USE_FORWARD_SLASH, true)
                .build();
        session.gogo().put(Shell.VAR_READER, reader);
    }

    /** Returns at Ctrl-D or {@code exit}. */
    void run() {
        Terminal.SignalHandler before = terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
        try {
            Session.Status status;
            do {
                status = session.run(read(), "");
            } while (status != Session.Status.EXIT);
        } finally {
            terminal.handle(Terminal.Signal.INT, before);
        }
    }

    void printAbove(String line) {
        reader.printAbove(Text.printable(line));
    }

    private String read() {
        try {
            return reader.readLine(PROMPT);
        } catch (UserInterruptException dropped) {
            if (dropped.getPartialLine().isEmpty()) {
                printAbove(leaving + ", type exit or press Ctrl-D.");
            }
            return "";
        } catch (EndOfFileException | IOError ended) {
            return "exit";
        }
    }
}
