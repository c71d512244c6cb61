package dev.underway.shell.session;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;

/**
 * The outputs of a session, which no command can close. Commands get no input but a pipe's: {@code cat} would eat the
 * rest of a script, and on a terminal would still take a key after Ctrl-C.
 */
final class Streams {
    private final PrintStream out;
    private final PrintStream err;
    private final AtomicBoolean wroteError = new AtomicBoolean();

    Streams(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    PrintStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    /** Whether a command has written to standard error since the last call. */
    boolean takeWroteError() {
        return wroteError.getAndSet(false);
    }

    CommandSession open(CommandProcessor processor) {
        InputStream none = new ByteArrayInputStream(new byte[0]);
        return processor.createSession(none, new Tap(out, () -> {}), new Tap(err, () -> wroteError.set(true)));
    }

    private static final class Tap extends OutputStream {
        private final PrintStream target;
        private final Runnable onWrite;

        Tap(PrintStream target, Runnable onWrite) {
            this.target = target;
            this.onWrite = onWrite;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            onWrite.run();
            target.write(bytes, offset, length);
            target.flush();
        }
    }
}
