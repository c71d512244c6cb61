package dev.underway.cli;

import dev.underway.shell.Shell;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whoever gives a running game its commands: a script, a terminal, or nobody. */
final class Operator {
    @Option(
            names = "--script",
            paramLabel = "FILE",
            description = "Runs the commands in this file, then stops. - is standard input.")
    private @Nullable Path script;

    /** Opened before the game starts, so that a script which is not there costs no start. */
    InputStream input() {
        return script == null ? Scripts.standardInput() : Scripts.open(script);
    }

    /** Where the page's address goes. A script's standard output is for its results. */
    PrintStream announcements(Output output) {
        return script == null ? output.out() : output.err();
    }

    /**
     * Runs commands until there are no more, and says whether all were done.
     *
     * @param unattended runs if there is nobody to give any
     */
    boolean drive(RunningGame game, InputStream lines, Output output, Path home, Runnable unattended)
            throws IOException, InterruptedException {
        Shell shell = game.shell();
        if (script != null) {
            return shell.script(
                    lines, Scripts.isStandardInput(script) ? "" : script.toString(), output.out(), output.err());
        }
        output.abovePrompt(shell::printAbove);
        if (Output.isTerminal() && shell.interact(home.resolve("shell-history"))) {
            return true;
        }
        lines.mark(1);
        if (lines.read() >= 0) {
            lines.reset();
            return shell.script(lines, "", output.out(), output.err());
        }
        // This is how a service manager or a container starts a server.
        output.err().println("There is no terminal and no input, so the game runs until the process is stopped.");
        unattended.run();
        game.awaitClose();
        return true;
    }
}
