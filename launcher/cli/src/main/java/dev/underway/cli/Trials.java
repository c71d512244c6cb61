package dev.underway.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs a command with chosen mods, each time in a process and a copy of the home of its own. */
final class Trials {
    private static final int LINES_KEPT = 12;

    private final Scratch scratch;
    private final List<Path> folders;
    private final Test test;
    private final PrintStream progress;
    private final Map<Set<String>, String> endings = new HashMap<>();
    private volatile @Nullable Process current;

    /**
     * What is run, and what counts as a failure.
     *
     * @param command gets the options of {@code underway run} that choose the mods, in place of {@code {}} or at its end
     * @param saying if not empty, only output that holds this text is a failure
     */
    record Test(List<String> command, String saying, int seconds) {}

    /** The scratch folder's {@code home} is the one that is copied. */
    Trials(Scratch scratch, List<Path> folders, Test test, PrintStream progress) {
        this.scratch = scratch;
        this.folders = folders;
        this.test = test;
        this.progress = progress;
        Runtime.getRuntime().addShutdownHook(new Thread(this::abandon, "underway-trial"));
    }

    boolean fail(Set<String> mods) {
        try {
            Path log = scratch.resolve("output.txt");
            Process process = start(mods, log);
            boolean ended = process.waitFor(test.seconds(), TimeUnit.SECONDS);
            end(process);
            boolean said = read(mods, log);
            boolean failed = test.saying().isEmpty() ? !ended || process.exitValue() != 0 : said;
            progress.println("Trial " + endings.size() + ", with " + mods.size()
                    + (mods.size() == 1 ? " mod: " : " mods: ") + (failed ? "fails" : "passes")
                    + (ended
                            ? "."
                            : ", and was stopped after " + test.seconds()
                                    + (test.seconds() == 1 ? " second." : " seconds.")));
            return failed;
        } catch (IOException failure) {
            throw new IllegalStateException("A trial could not be run.\n  " + failure.getMessage(), failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The search was interrupted.", interrupted);
        }
    }

    /** The last lines that the trial of these mods wrote. */
    String ending(Set<String> mods) {
        return endings.getOrDefault(mods, "");
    }

    private Process start(Set<String> mods, Path log) throws IOException {
        List<String> options = new ArrayList<>(List.of(
                "--home", scratch.copyHome(scratch.resolve("home"), "trial").toString()));
        folders.forEach(folder -> options.addAll(List.of("--mods", folder.toString())));
        options.addAll(mods.isEmpty() ? List.of("--no-mods") : List.of("-m", String.join(",", mods)));
        List<String> command = new ArrayList<>();
        test.command().forEach(word -> command.addAll(word.equals("{}") ? options : List.of(word)));
        command.addAll(test.command().contains("{}") ? List.of() : options);

        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("UNDERWAY_MODS", String.join(" ", mods));
        Process process = builder.start();
        current = process;
        process.getOutputStream().close();
        return process;
    }

    /** Keeps the end of the output, and returns whether the sought text is in it. */
    private boolean read(Set<String> mods, Path log) throws IOException {
        Deque<String> last = new ArrayDeque<>();
        boolean said = false;
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(log), StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                said |= line.contains(test.saying());
                last.add(line);
                if (last.size() > LINES_KEPT) {
                    last.remove();
                }
            }
        }
        endings.put(mods, String.join("\n", last));
        return said;
    }

    private void abandon() {
        Process process = current;
        if (process != null) {
            end(process);
            scratch.close();
        }
    }

    private static void end(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }
}
