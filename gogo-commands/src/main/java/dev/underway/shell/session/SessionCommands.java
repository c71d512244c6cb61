package dev.underway.shell.session;

import dev.underway.shell.command.Call;
import dev.underway.shell.command.Command;
import dev.underway.shell.command.Operand;
import dev.underway.shell.command.Refused;
import dev.underway.shell.script.Backslashes;
import dev.underway.shell.script.Script;
import dev.underway.shell.script.Statement;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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

    private static String source(Call call) throws Exception {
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
                if (statement.problem().isPresent()) {
                    throw new Refused(file + ":" + statement.line() + ": "
                            + statement.problem().get());
                }
                Object result = call.session().execute(Backslashes.protect(statement.text()));
                if (result != null) {
                    System.out.println(call.session().format(result, Converter.INSPECT));
                }
            }
            return "";
        } finally {
            call.session().put(DEPTH, depth);
        }
    }
}
