package dev.underway.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.underway.api.Log;
import dev.underway.shell.Screen;
import dev.underway.shell.Shell;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.Signal;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.jspecify.annotations.Nullable;

/** One SSH channel: the command that it was given, or a prompt if it has a terminal, or else its input as a script. */
final class Visit implements Command {
    private final Shell shell;
    private final Log log;
    private final Path home;
    private final @Nullable String line;
    private InputStream in = InputStream.nullInputStream();
    private OutputStream out = OutputStream.nullOutputStream();
    private OutputStream err = OutputStream.nullOutputStream();
    private @Nullable ExitCallback exit;
    private volatile @Nullable Thread thread;

    Visit(Shell shell, Log log, Path home, @Nullable String line) {
        this.shell = shell;
        this.log = log;
        this.home = home;
        this.line = line;
    }

    @Override
    public void setInputStream(InputStream stream) {
        in = stream;
    }

    @Override
    public void setOutputStream(OutputStream stream) {
        out = stream;
    }

    @Override
    public void setErrorStream(OutputStream stream) {
        err = stream;
    }

    @Override
    public void setExitCallback(ExitCallback callback) {
        exit = callback;
    }

    @Override
    public void start(ChannelSession channel, Environment environment) {
        log.debug("A remote shell was opened from " + channel.getSession().getRemoteAddress() + ".");
        Thread started = new Thread(
                () -> {
                    boolean done = false;
                    try {
                        done = run(shell.as(who(channel)), environment);
                    } finally {
                        Objects.requireNonNull(exit).onExit(done ? 0 : 1);
                    }
                },
                "underway-ssh");
        started.setDaemon(true);
        thread = started;
        started.start();
    }

    @Override
    public void destroy(ChannelSession channel) {
        Thread started = thread;
        if (started != null) {
            started.interrupt();
        }
    }

    /** Anyone with a listed key can give any name, so the key is told too. */
    private static String who(ChannelSession channel) {
        return channel.getSession().getUsername() + " over SSH from "
                + channel.getSession().getRemoteAddress() + ", with the key "
                + channel.getSession().getAttribute(AuthorizedKeys.USED);
    }

    private boolean run(Shell theirs, Environment environment) {
        String type = environment.getEnv().get(Environment.ENV_TERM);
        if (line == null && type != null) {
            theirs.interact(new Pty(in, out, type, environment), home.resolve("shell-history"));
            return true;
        }
        return theirs.script(
                line == null ? in : new ByteArrayInputStream(line.getBytes(UTF_8)),
                "",
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8));
    }

    private record Pty(InputStream keys, OutputStream output, String type, Environment environment) implements Screen {
        @Override
        public void onSize(BiConsumer<Integer, Integer> listener) {
            Runnable tell = () -> listener.accept(size(Environment.ENV_COLUMNS, 80), size(Environment.ENV_LINES, 24));
            tell.run();
            environment.addSignalListener((channel, signal) -> tell.run(), Signal.WINCH);
        }

        private int size(String name, int usual) {
            String value = environment.getEnv().getOrDefault(name, "");
            return value.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(value) : usual;
        }
    }
}
