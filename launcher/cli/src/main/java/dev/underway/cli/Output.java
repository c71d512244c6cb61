package dev.underway.cli;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Predicate;

/** The process's two outputs, in UTF-8. Standard output is for results alone: all else is a log line. */
final class Output {
    private static final int LONGEST_LINE = 65_536;

    private final PrintStream out;
    private final PrintStream err;
    private volatile Predicate<String> abovePrompt = line -> false;

    private Output(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    /** Also turns what mods print to {@code System.out} and {@code System.err} into log lines. */
    static Output ofProcess() {
        Output output = new Output(
                utf8(new FileOutputStream(FileDescriptor.out)), utf8(new FileOutputStream(FileDescriptor.err)));
        System.setOut(utf8(output.new LogStream()));
        System.setErr(utf8(output.new LogStream()));
        return output;
    }

    /** Whether both input and output are a terminal. JDKs 22 to 24 have a console in any case, and a way to ask it. */
    static boolean isTerminal() {
        return Optional.ofNullable(System.console()).filter(Output::isTerminal).isPresent();
    }

    private static boolean isTerminal(Console console) {
        try {
            return (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    /** Reads a line from the terminal without showing it. */
    static String readSecret(String prompt) {
        return Optional.ofNullable(System.console())
                .map(console -> console.readPassword("%s", prompt))
                .map(String::new)
                .orElse("");
    }

    PrintStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    /** Log lines are offered to this from now on, and go to standard error if it declines. */
    void abovePrompt(Predicate<String> printer) {
        abovePrompt = printer;
    }

    void log(String line) {
        if (!abovePrompt.test(line)) {
            err.println(line);
        }
    }

    private static PrintStream utf8(OutputStream bytes) {
        return new PrintStream(bytes, true, StandardCharsets.UTF_8);
    }

    private final class LogStream extends OutputStream {
        private final ByteArrayOutputStream line = new ByteArrayOutputStream();

        @Override
        public synchronized void write(int value) {
            if (value != '\n' && value != '\r') {
                line.write(value);
            }
            if (value == '\n' || line.size() >= LONGEST_LINE) {
                String text = line.toString(StandardCharsets.UTF_8);
                line.reset();
                log(text);
            }
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            for (int i = 0; i < length; i++) {
                write(bytes[offset + i]);
            }
        }
    }
}
