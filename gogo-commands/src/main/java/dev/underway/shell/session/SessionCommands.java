package dev.underway.shell.session;

import dev.underway.shell.command.Call;
import dev.underway.shell.command.Command;
import dev.underway.shell.command.Operand;
import dev.underway.shell.command.Refused;
import dev.underway.shell.script.Backslashes;
import dev.underway.shell.script.Script;
import dev.underway.shell.script.Statement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;

/** The commands that act on the session itself. */
final class SessionCommands {
    private static final String DEPTH = ".source-depth";
    private static final int DEEPEST = 16;

    private SessionCommands() {}

    static List<Command> all() {
        return List.of(
                Command.doing(
                        "source", Operand.FILE, "Runs a script, up to its first failure.", SessionCommands::source),
                Command.doing("exit", Operand.NONE, "Stops the game and leaves.", call -> {
                    throw new Exit();
                }));
    }

    private static String source(Call call) {
        Path file = call.paths().get(0);
        if (!Files.isRegularFile(file)) {
            throw new Refused("There is no script " + file + ".");
        }
        int depth = call.session().get(DEPTH) instanceof Integer outer ? outer : 0;
        if (depth == DEEPEST) {
            throw new Refused(file + " was not run: scripts are " + DEEPEST + " deep. Does it source itself?");
        }
        call.session().put(DEPTH, depth + 1);
        try (InputStream bytes = Files.newInputStream(file)) {
            Script script = new Script(bytes);
            for (Optional<Statement> next = script.next(); next.isPresent(); next = script.next()) {
                Statement statement = next.get();
                run(call.session(), statement, file + ":" + statement.line() + ": ");
            }
            return "";
        } catch (IOException failure) {
            throw new Refused("The script " + file + " cannot be read.\n  " + failure.getMessage());
        } finally {
            call.session().put(DEPTH, depth);
        }
    }

    private static void run(CommandSession session, Statement statement, String place) {
        if (statement.problem().isPresent()) {
            throw new Refused(place + statement.problem().get());
        }
        try {
            Object result = session.execute(Backslashes.protect(statement.text()));
            if (result != null) {
                System.out.println(session.format(result, Converter.INSPECT));
            }
        } catch (Exception thrown) {
            Throwable failure = Failures.unwrap(thrown);
            if (failure instanceof Exit || failure instanceof FailedLine) {
                throw (RuntimeException) failure;
            }
            throw new FailedLine(place, statement.text(), failure);
        }
    }
}
