package dev.underway.shell.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.underway.shell.Screen;
import java.io.IOException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.ExternalTerminal;

/** JLine's view of a {@link Screen}. */
final class RemoteTerminal {
    private static final int CTRL_C = 3;
    private static final int CTRL_D = 4;

    private RemoteTerminal() {}

    static Terminal of(Screen screen) throws IOException {
        Terminal terminal = new ExternalTerminal(
                "underway", screen.type(), screen.keys(), screen.output(), UTF_8, Terminal.SignalHandler.SIG_IGN);
        // The client's terminal is raw, so the line discipline is ours to supply.
        Attributes attributes = terminal.getAttributes();
        attributes.setOutputFlag(Attributes.OutputFlag.OPOST, true);
        attributes.setOutputFlag(Attributes.OutputFlag.ONLCR, true);
        attributes.setLocalFlag(Attributes.LocalFlag.ISIG, true);
        attributes.setControlChar(Attributes.ControlChar.VINTR, CTRL_C);
        attributes.setControlChar(Attributes.ControlChar.VEOF, CTRL_D);
        terminal.setAttributes(attributes);
        screen.onSize((columns, rows) -> {
            terminal.setSize(new Size(columns, rows));
            terminal.raise(Terminal.Signal.WINCH);
        });
        return terminal;
    }
}
