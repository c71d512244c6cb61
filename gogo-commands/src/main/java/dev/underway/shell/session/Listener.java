package dev.underway.shell.session;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Passes the log to a remote prompt from a thread of its own. A client that stops reading misses lines, and holds nobody up. */
final class Listener implements AutoCloseable {
    private static final int BACKLOG = 200;

    private final Prompt prompt;
    private final ThreadPoolExecutor printer = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(BACKLOG),
            work -> {
                Thread thread = new Thread(work, "underway-remote-log");
                thread.setDaemon(true);
                return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy());

    Listener(Prompt prompt) {
        this.prompt = prompt;
    }

    void tell(String line) {
        printer.execute(() -> prompt.printAbove(line));
    }

    boolean closed() {
        return printer.isShutdown();
    }

    @Override
    public void close() {
        printer.shutdownNow();
    }
}
