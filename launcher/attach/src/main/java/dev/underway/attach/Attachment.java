package dev.underway.attach;

import dev.underway.agent.AgentFile;
import dev.underway.agent.PlatformLoader;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.shell.RemoteShell;
import dev.underway.shell.Shell;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.instrument.Instrumentation;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** The platform of one attached game. It starts at the game's first tick, and stops when the JVM does. */
public final class Attachment {
    private static final long STOP_MILLIS = 3_000;

    private final AgentFile file;
    private final PlatformLoader loader = (PlatformLoader) Attachment.class.getClassLoader();
    private final PrintStream err = System.err;
    private final ReentrantLock ticking = new ReentrantLock();
    private final TickHooks hooks;
    private @Nullable Underway underway;
    private volatile @Nullable Shell shell;
    private volatile boolean begun;

    private Attachment(AgentFile file, Instrumentation instrumentation)
            throws ReflectiveOperationException, IOException {
        this.file = file;
        this.hooks = new TickHooks(instrumentation, this::complain);
    }

    /** Called by the agent, before the game's {@code main}. */
    public static void begin(AgentFile file, Instrumentation instrumentation)
            throws ReflectiveOperationException, IOException {
        Attachment attachment = new Attachment(file, instrumentation);
        file.tick().forEach(method -> attachment.hooks.add(method, game -> attachment.enter(game, true)));
        file.idle().forEach(method -> attachment.hooks.add(method, game -> attachment.enter(game, false)));
        attachment.hooks.install();
        Runtime.getRuntime().addShutdownHook(new Thread(attachment::stop, "underway-stop"));
    }

    /** A tick that a hook sets off, or that another thread begins meanwhile, is part of this one. */
    private void enter(GameClass game, boolean tick) {
        if (ticking.isHeldByCurrentThread() || !ticking.tryLock()) {
            return;
        }
        try {
            if (!begun) {
                begun = true;
                start(game);
            }
            if (underway != null && tick) {
                underway.tick();
            } else if (underway != null) {
                underway.idle();
            }
        } catch (RuntimeException | LinkageError failure) {
            complain((failure instanceof IllegalStateException ? failure.getMessage() : failure.toString())
                    + (underway == null ? "\n  The game goes on without mods." : ""));
        } finally {
            ticking.unlock();
        }
    }

    private void start(GameClass game) {
        GameFiles files = GameFiles.of(game);
        loader.game(game.loader(), files.paths());
        Underway.Builder builder = Underway.at(file.home())
                .with(Feature.OPTIONS, Feature.COMMANDS, Feature.SIGNING, Feature.AUDIT)
                .instrumentation(hooks.staysOutermost())
                .expose(files.packages(file.expose(), this::complain).toArray(String[]::new))
                .settings(settings -> settings.modFolders(file.mods()).console(this::show));
        if (file.ssh().isPresent()) {
            builder.expose(Shell.class.getPackageName() + ";version=0.1.0;x-internal:=true");
            PlatformLoader.jars(loader.folder().resolve("shell")).forEach(builder::bundle);
        }
        Underway started = builder.start();
        underway = started;
        file.ssh().ifPresent(address -> {
            shell = started.service(Shell.class);
            started.service(RemoteShell.class).listen(address, file.home());
        });
    }

    /** The terminal is the game's, so the log goes to the remote shells alone. */
    private void show(String line) {
        Shell open = shell;
        if (open != null) {
            open.printAbove(line);
        }
    }

    private void stop() {
        if (!begun) {
            hooks.neverLoaded()
                    .forEach(type -> complain("The game never loaded the class " + type
                            + ", so no mod ran.\n  Check the tick method in " + file.file() + "."));
        }
        // A mod that will not stop must not keep the game from ending.
        Thread closer = new Thread(this::close, "underway-close");
        closer.setDaemon(true);
        closer.start();
        try {
            closer.join(STOP_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void close() {
        ticking.lock();
        try (Underway last = underway) {
            begun = true;
            underway = null;
        } catch (IllegalStateException midTick) {
            // The game's thread is inside a patch. All that the platform stores is on disk already.
        } finally {
            ticking.unlock();
        }
    }

    private void complain(String message) {
        err.println("Underway: " + message);
    }
}
