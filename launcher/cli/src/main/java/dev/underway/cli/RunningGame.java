package dev.underway.cli;

import dev.underway.api.host.Game;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.shell.Shell;
import java.net.URI;
import java.util.List;

/** The platform with the game and the shell in it, from start to stop. A signal that ends the process stops it too. */
final class RunningGame implements AutoCloseable {
    private static final List<String> SLF4J =
            List.of("org.slf4j", "org.slf4j.spi", "org.slf4j.helpers", "org.slf4j.event");

    private final Underway underway;
    private final Game game;
    private final URI page;
    private boolean closed;

    private RunningGame(Underway underway) {
        this.underway = underway;
        this.game = underway.service(Game.class);
        this.page = game.start();
    }

    /** Adds the distribution's parts to what the options have set up, and starts it all. */
    static RunningGame start(Underway.Builder builder, Distribution distribution) {
        LibraryLog libraries = LibraryLog.install();
        // The SLF4J 2 bundle would need a service-loader extender. Its API also serves bundles built for 1.7.
        SLF4J.forEach(name -> builder.expose(name + ";version=2.0.20", name + ";version=1.7.36"));
        distribution.bundles().forEach(builder::bundle);
        Underway underway = builder.with(Feature.values())
                .expose(Shell.class.getPackageName() + ";version=1.0.0")
                // The game opens the one port itself. Felix HTTP would open another, on every interface.
                .property("org.apache.felix.http.enable", "false")
                .property("org.apache.felix.https.enable", "false")
                .settings(settings -> settings.shippedMods(distribution.shippedMods()))
                .start();
        try {
            libraries.writeTo(underway.platform().game().log());
            RunningGame running = new RunningGame(underway);
            Runtime.getRuntime().addShutdownHook(new Thread(running::close, "underway-stop"));
            return running;
        } catch (RuntimeException failure) {
            underway.close();
            throw failure;
        }
    }

    URI page() {
        return page;
    }

    Shell shell() {
        return underway.service(Shell.class);
    }

    /** Returns once another thread has closed it. */
    synchronized void awaitClose() throws InterruptedException {
        while (!closed) {
            wait();
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            notifyAll();
            try (underway) {
                game.stop();
            }
        }
    }
}
