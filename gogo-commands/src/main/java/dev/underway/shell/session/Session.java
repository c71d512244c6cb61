package dev.underway.shell.session;

import dev.underway.api.mods.Mods;
import dev.underway.shell.command.Call;
import dev.underway.shell.command.Catalog;
import dev.underway.shell.command.Text;
import dev.underway.shell.script.Backslashes;
import java.io.PrintStream;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Runs command lines one at a time, prints how each ended, and holds on to nothing of a retired mod. */
final class Session implements AutoCloseable {
    /** How a line ended. */
    enum Status {
        DONE,
        FAILED,
        EXIT
    }

    private final CommandProcessor processor;
    private final Mods mods;
    private final Failures failures;
    private final Streams streams;
    private volatile CommandSessionImpl gogo;
    private volatile boolean complained;
    private volatile boolean interrupted;

    Session(CommandProcessor processor, Mods mods, Failures failures, Terminal terminal, Streams streams, String who) {
        this.processor = processor;
        this.mods = mods;
        this.failures = failures;
        this.streams = streams;
        this.gogo = open();
        gogo.put(Shell.VAR_TERMINAL, terminal);
        gogo.put(Call.WHO, who);
        gogo.put(Shell.VAR_PROCESSOR, processor);
        gogo.put("HOME", System.getProperty("user.home"));
        gogo.put(Shell.VAR_SCOPE, new SearchPath());
    }

    CommandSession gogo() {
        return gogo;
    }

    /** Runs a line, and returns once the game has seen all that it changed. {@code place} goes before an error. */
    Status run(String line, String place) {
        complained = false;
        Retired.dropFrom(gogo.getVariables());
        Status status = execute(line, place);
        mods.settle();
        if (interrupted) {
            reopen();
        }
        return status;
    }

    /** Breaks off the running command. Any thread. */
    void interrupt() {
        Job job = gogo.foregroundJob();
        if (job != null) {
            interrupted = true;
            job.interrupt();
        }
    }

    private Status execute(String line, String place) {
        try {
            print(gogo.execute(Backslashes.protect(line)));
            return complained ? Status.FAILED : Status.DONE;
        } catch (Exception | Error thrown) {
            Throwable failure = Failures.unwrap(thrown);
            if (failure instanceof Exit) {
                return Status.EXIT;
            }
            streams.err().println(Text.printable(place + failures.describe(gogo, line, failure)));
            return Status.FAILED;
        } finally {
            streams.out().flush();
            streams.err().flush();
        }
    }

    private void print(@Nullable Object result) {
        String text =
                result == null ? "" : gogo.format(result, Converter.INSPECT).toString();
        // $_ is kept as text, since the object may be a mod's, or hold one.
        gogo.put(Shell.VAR_RESULT, result == null ? null : text);
        PrintStream out = streams.out();
        text.lines().forEach(out::println);
    }

    private CommandSessionImpl open() {
        CommandSessionImpl opened = (CommandSessionImpl) streams.open(processor);
        opened.setJobListener((job, before, now) -> {
            if (now == Job.Status.Done) {
                ended((CommandSessionImpl) job.session(), job);
            }
        });
        return opened;
    }

    /** Gogo throws for neither a failure inside a pipe nor an exit status. A silent status, as grep's, is an answer. */
    private void ended(CommandSessionImpl session, Job job) {
        boolean wrote = streams.takeWroteError();
        boolean brokenPipe = session.put(Closure.PIPE_EXCEPTION, null) != null;
        if (brokenPipe || (wrote && job.result() != null && job.result().error() != 0)) {
            complained = true;
        }
        if (job.parent() == null) {
            Retired.dropFrom(session.getVariables());
        }
    }

    /** An interrupt that meets a read or a write closes the session's channels for good. */
    private void reopen() {
        interrupted = false;
        CommandSessionImpl old = gogo;
        CommandSessionImpl fresh = open();
        fresh.getVariables().putAll(old.getVariables());
        fresh.currentDir(old.currentDir());
        gogo = fresh;
        old.close();
    }

    @Override
    public void close() {
        gogo.close();
    }

    /** Gogo reads {@code $SCOPE} as text at each look-up, so this one follows the mods as they come and go. */
    private final class SearchPath {
        @Override
        public String toString() {
            return Catalog.searchPath(gogo);
        }
    }
}
