package dev.underway.cli;

import dev.underway.api.Log;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import org.jspecify.annotations.Nullable;

/**
 * Takes what libraries log through SLF4J or {@code java.util.logging} into the game's log. The platform's own
 * libraries reach the file only, and only with warnings.
 */
final class LibraryLog extends Handler {
    private static final List<String> PLATFORM =
            List.of("org.eclipse.jetty", "org.apache.felix", "org.jline", "org.jgroups");
    private static final int BACKLOG = 1000;

    private final List<Consumer<Log>> backlog = new ArrayList<>();
    private @Nullable Log log;

    private LibraryLog() {}

    static LibraryLog install() {
        LibraryLog handler = new LibraryLog();
        LogManager.getLogManager().reset();
        Logger.getLogger("").addHandler(handler);
        return handler;
    }

    /** What came before the platform had a log is written first. */
    synchronized void writeTo(Log target) {
        log = target;
        backlog.forEach(entry -> entry.accept(target));
        backlog.clear();
    }

    @Override
    public void publish(LogRecord record) {
        // JGroups names no logger in its records.
        String source =
                record.getLoggerName() != null ? record.getLoggerName() : String.valueOf(record.getSourceClassName());
        boolean warning = record.getLevel().intValue() >= Level.WARNING.intValue();
        boolean ofPlatform = PLATFORM.stream().anyMatch(source::startsWith);
        Throwable thrown = record.getThrown();
        String text =
                source + ": " + new SimpleFormatter().formatMessage(record) + (thrown == null ? "" : ": " + thrown);
        if (!ofPlatform) {
            write(warning ? target -> target.warn(text) : target -> target.info(text));
        } else if (warning) {
            write(target -> target.debug(text));
        }
        if (thrown != null && (warning || !ofPlatform)) {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            write(target -> target.debug(trace.toString()));
        }
    }

    private synchronized void write(Consumer<Log> entry) {
        if (log != null) {
            entry.accept(log);
        } else if (backlog.size() < BACKLOG) {
            backlog.add(entry);
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
