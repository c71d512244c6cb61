package dev.underway.shell.session;

import dev.underway.api.Log;
import dev.underway.shell.command.Catalog;
import dev.underway.shell.command.Refused;
import java.io.EOFException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandSession;

/** Puts what a command line threw into words for the user. The stack trace goes to the log. */
final class Failures {
    private final Log log;

    Failures(Log log) {
        this.log = log;
    }

    static Throwable unwrap(Throwable failure) {
        boolean wrapper = failure instanceof ExecutionException || failure instanceof InvocationTargetException;
        Throwable cause = failure.getCause();
        return wrapper && cause != null ? unwrap(cause) : failure;
    }

    String describe(CommandSession session, String line, Throwable failure) {
        String message = Objects.toString(failure.getMessage(), "");
        if (failure instanceof Refused) {
            return message;
        } else if (failure instanceof FailedLine inScript) {
            return inScript.place() + describe(session, message, inScript.failure());
        } else if (failure instanceof CommandNotFoundException missing) {
            return "Command not found: " + missing.getCommand() + "\n  "
                    + Catalog.nearest(session, missing.getCommand())
                            .map(name -> "Did you mean " + name + "? ")
                            .orElse("")
                    + "help lists the commands.";
        } else if (failure instanceof InterruptedException || failure instanceof CancellationException) {
            return "Interrupted.";
        } else if (failure instanceof SyntaxError
                || (failure instanceof EOFException && failure.getCause() instanceof SyntaxError)) {
            return "The line cannot be read: " + message + "\n  Text in 'single quotes' is taken as it is.";
        } else if (message.startsWith("no matches found: ")) {
            return "No file matches " + message.substring(message.indexOf(':') + 2) + ".\n"
                    + "  If that is a name and not a pattern, put it in 'single quotes'.";
        } else if (message.startsWith("Cannot coerce ")) {
            return "The command does not take these arguments.\n  " + message + "\n  help COMMAND shows its forms.";
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        log.debug(line + " failed: " + trace);
        // That is how a command turns down what was typed. A subclass, such as for a bad number, says too little.
        boolean explained = failure.getClass().equals(IllegalArgumentException.class) && !message.isBlank();
        return line.lines().findFirst().orElse("") + " failed.\n  " + (explained ? message : failure);
    }
}
