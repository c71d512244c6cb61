package dev.underway.shell.session;

import dev.underway.api.Mod;
import dev.underway.api.command.Console;
import dev.underway.api.def.Defs;
import dev.underway.api.host.Game;
import dev.underway.api.mods.Mods;
import dev.underway.api.option.OptionMenu;
import dev.underway.api.save.Saves;
import dev.underway.api.text.Texts;
import dev.underway.internal.Patcher;
import dev.underway.shell.Screen;
import dev.underway.shell.Shell;
import dev.underway.shell.command.Command;
import dev.underway.shell.command.Commands;
import dev.underway.shell.command.ModCommands;
import dev.underway.shell.command.OptionCommands;
import dev.underway.shell.script.Script;
import dev.underway.shell.script.Statement;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.felix.gogo.command.Basic;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.service.command.CommandProcessor;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The shell on Gogo and JLine. */
@Component(immediate = true)
public final class GogoShell implements Shell {
    private static final String OWNER = System.getProperty("user.name") + " at the console";

    private final CommandProcessor processor;
    private final Mods mods;
    private final Failures failures;
    private final Supplier<List<String>> saveNames;
    private final Builtins builtins;
    private final Commands commands;
    private final @Nullable ModCommands modCommands;
    private volatile @Nullable Prompt prompt;
    private final Set<Listener> remotes = ConcurrentHashMap.newKeySet();

    @Activate
    public GogoShell(
            BundleContext context,
            @Reference CommandProcessor processor,
            @Reference Basic felix,
            @Reference Mod mod,
            @Reference Mods mods,
            @Reference Patcher patcher,
            @Reference Defs defs,
            @Reference Texts texts,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    OptionMenu options,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Console console,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Game game,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Saves saves) {
        this.processor = processor;
        this.mods = mods;
        this.saveNames = saves == null ? List::of : saves::names;
        this.failures = new Failures(mod.log());
        this.builtins = new Builtins(context, processor);
        List<Command> more = new ArrayList<>(options == null ? List.of() : new OptionCommands(options).commands());
        more.addAll(SessionCommands.all());
        this.commands = new Commands(context, mods, patcher, defs, texts, game, saves, felix, more);

        this.modCommands = console == null
                ? null
                : new ModCommands((CommandProcessorImpl) processor, console, mod, commands.all());
    }

    @Deactivate
    void deactivate() {
        if (modCommands != null) {
            modCommands.close();
        }
        commands.close();
        builtins.close();
    }

    @Override
    public Shell as(String who) {
        return new Guest(this, who);
    }

    @Override
    public boolean script(InputStream lines, String name, PrintStream out, PrintStream err) {
        return script(OWNER, lines, name, out, err);
    }

    boolean script(String who, InputStream lines, String name, PrintStream out, PrintStream err) {
        Streams streams = new Streams(out, err);
        try (Terminal plain = new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream());
                Session session = new Session(processor, mods, failures, plain, streams, who)) {
            session.gogo().put("LS_COLORS", "no=0");
            return run(new Script(lines), name, session, err);
        } catch (IOException failure) {
            err.println(
                    "The script " + (name.isEmpty() ? "" : name + " ") + "cannot be read.\n  " + failure.getMessage());
            return false;
        }
    }

    private static boolean run(Script script, String name, Session session, PrintStream err) throws IOException {
        boolean allDone = true;
        for (Optional<Statement> next = script.next(); next.isPresent(); next = script.next()) {
            Statement statement = next.get();
            String place = name.isEmpty() ? "" : name + ":" + statement.line() + ": ";
            statement.problem().ifPresent(problem -> err.println(place + problem));
            Session.Status status =
                    statement.problem().isPresent() ? Session.Status.FAILED : session.run(statement.text(), place);
            if (status == Session.Status.EXIT) {
                break;
            }
            allDone &= status == Session.Status.DONE;
        }
        return allDone;
    }

    @Override
    public boolean interact(Path history) {
        Terminal terminal;
        try {
            // Jansi's native code is needed on Windows alone. Elsewhere JLine does without.
            terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(false)
                    .jna(false)
                    .jansi(File.separatorChar == '\\')
                    .nativeSignals(true)
                    .build();
        } catch (IOException | IllegalStateException noTerminal) {
            return false;
        }
        try {
            converse(OWNER, terminal, history, "To stop the game", opened -> {
                prompt = opened;
                opened.run();
            });
            return true;
        } finally {
            prompt = null;
        }
    }

    @Override
    public void interact(Screen screen, Path history) {
        interact(OWNER, screen, history);
    }

    void interact(String who, Screen screen, Path history) {
        try {
            converse(who, RemoteTerminal.of(screen), history, "To leave", opened -> {
                try (Listener listener = new Listener(opened)) {
                    remotes.add(listener);
                    opened.run();
                } finally {
                    remotes.removeIf(Listener::closed);
                }
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void converse(String who, Terminal terminal, Path history, String leaving, Consumer<Prompt> use) {
        PrintStream screen = new PrintStream(terminal.output(), true, StandardCharsets.UTF_8);
        try (terminal;
                Session session = new Session(processor, mods, failures, terminal, new Streams(screen, screen), who)) {
            use.accept(new Prompt(
                    session, terminal, new Completion(session::gogo, mods, saveNames, commands), history, leaving));

        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public boolean printAbove(String line) {
        remotes.forEach(listener -> listener.tell(line));
        Prompt open = prompt;
        if (open != null) {
            open.printAbove(line);
        }
        return open != null;
    }
}
