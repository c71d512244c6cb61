package dev.underway.cli;

import dev.underway.api.host.Game;
import dev.underway.embed.Underway;
import dev.underway.shell.Shell;
import java.net.URI;
import java.util.function.Consumer;
import java.util.function.Function;

/** The platform with the game and the shell in it, from start to stop. A signal that ends the process stops it too. */
final class RunningGame implements AutoCloseable {

    private final Underway underway;
    private final Game game;
    private final URI page;
    private Runnable beforeStop = () -> {};
    private boolean closed;

    private RunningGame(Underway underway, Function<Underway, URI> starter) {
        this.underway = underway;
        this.game = underway.service(Game.class);
        this.page = starter.apply(underway);
    }

    /** Starts what the options have set up, and the game in it. */
    static RunningGame start(Underway.Builder builder, Distribution distribution) {
        return start(
                builder, distribution, underway -> underway.service(Game.class).start());
    }

    /** The same with another way to start the game, which gives the page's address. */
    static RunningGame start(Underway.Builder builder, Distribution distribution, Function<Underway, URI> starter) {
        Underway underway = distribution.start(builder);
        try {

            RunningGame running = new RunningGame(underway, starter);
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

    /** Has a service open its port, or else stops the game. */
    <T> void open(Class<T> type, Consumer<T> opening) {
        try {
            opening.accept(underway.service(type));
        } catch (RuntimeException failure) {
            close();
            throw failure;
        }
    }

    synchronized void beforeStop(Runnable work) {
        beforeStop = work;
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
                try {
                    beforeStop.run();
                } finally {
                    game.stop();
                }
            }
        }
    }
}
