package dev.underway.shell.session;

import dev.underway.shell.Screen;
import dev.underway.shell.Shell;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/** The shell, for someone who has logged in from elsewhere. */
record Guest(GogoShell shell, String who) implements Shell {
    @Override
    public boolean script(InputStream lines, String name, PrintStream out, PrintStream err) {
        return shell.script(who, lines, name, out, err);
    }

    @Override
    public boolean interact(Path history) {
        return false;
    }

    @Override
    public void interact(Screen screen, Path history) {
        shell.interact(who, screen, history);
    }

    @Override
    public Shell as(String other) {
        return shell.as(other);
    }

    @Override
    public boolean printAbove(String line) {
        return shell.printAbove(line);
    }
}
