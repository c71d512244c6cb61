package dev.underway.testkit;

import dev.underway.api.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Gathers the errors in the log, which arrive on the log's own thread. */
final class Errors implements Consumer<String> {
    private static final String MARK = "The test has read the log this far: ";

    private final List<String> errors = new ArrayList<>();
    private String lastMark = "";
    private long marks;

    @Override
    public synchronized void accept(String line) {
        if (line.startsWith("ERROR ")) {
            errors.add(line.substring("ERROR ".length()));
        } else if (line.contains(MARK)) {
            lastMark = line;
            notifyAll();
        }
    }

    /** Returns once every line that was written before this call has arrived. */
    synchronized void catchUp(Log log) {
        String mark = MARK + ++marks;
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
        try {
            while (!lastMark.endsWith(mark)) {
                if (System.nanoTime() - deadline > 0) {
                    throw new IllegalStateException("The platform's log has stopped.");
                }
                // Again each time, because a log that is flooded drops lines.
                log.info(mark);
                wait(1_000);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while reading the platform's log.", interrupted);
        }
    }

    synchronized List<String> take() {
        List<String> taken = List.copyOf(errors);
        errors.clear();
        return taken;
    }
}
