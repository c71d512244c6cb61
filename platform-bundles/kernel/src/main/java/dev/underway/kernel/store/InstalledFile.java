package dev.underway.kernel.store;

import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import dev.underway.shared.file.AtomicFiles;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The installed set on disk. It is written beside the old one before a commit, and put in its place afterwards. */
public final class InstalledFile {
    private static final int FORMAT = 1;
    private static final Pattern HEADER = Pattern.compile("underway-installed (\\d{1,9})");
    private static final Pattern RELEASE = Pattern.compile("([\\w.+-]+)@([0-9a-f]{64})");
    private static final String END = "end";

    private final Path file;
    private final Path next;
    private SortedMap<String, Installed.Found> lastFound = Collections.emptySortedMap();
    private String lastFoundLines = "";

    public InstalledFile(Path folder) {
        file = folder.resolve("installed.txt");
        next = folder.resolve("installed.next");
    }

    /** Throws {@link IllegalStateException} if the file cannot be understood, and leaves it and the jars alone. */
    public Installed read() throws IOException {
        if (!Files.exists(file)) {
            return Installed.NONE;
        }
        List<String> lines =
                decode(Files.readAllBytes(file)).lines().map(String::strip).toList();
        List<String> filled = lines.stream().filter(line -> !line.isEmpty()).toList();
        Matcher header = HEADER.matcher(filled.isEmpty() ? "" : filled.get(0));
        if (header.matches() && Integer.parseInt(header.group(1)) > FORMAT) {
            throw new IllegalStateException(file + " was written by a newer Underway, in format " + header.group(1)
                    + ".\n  Use that version, or another home folder.");
        }
        if (!header.matches() || !filled.get(filled.size() - 1).equals(END)) {
            throw damaged(header.matches() ? lines.size() : 1);
        }
        SortedMap<String, Installed.Entry> mods = new TreeMap<>();
        SortedMap<String, String> shipped = new TreeMap<>();
        SortedMap<String, Installed.Found> found = new TreeMap<>();
        for (String line : filled.subList(1, filled.size() - 1)) {
            if (!readLine(List.of(line.split("\\s+")), mods, shipped, found)) {
                throw damaged(lines.indexOf(line) + 1);
            }
        }
        return new Installed(mods, shipped, found);
    }

    /** Throws {@link Refusal} if the set cannot be written, so that nothing is committed that a restart would forget. */
    public void prepare(Installed installed) {
        StringBuilder text = new StringBuilder("underway-installed " + FORMAT + "\n");
        installed.mods().forEach((id, entry) -> {
            text.append(entry.enabled() ? "enabled " : "disabled ")
                    .append(id)
                    .append(' ')
                    .append(entry.since());
            append(text, entry.current());
            entry.earlier().forEach(release -> append(text, release));
            text.append('\n');
        });
        installed.shipped().forEach((id, hash) -> text.append("shipped " + id + " " + hash + "\n"));
        text.append(foundLines(installed.found())).append(END).append('\n');
        try {
            Files.write(next, text.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new Refusal(
                    "",
                    Problem.failed(
                            "The list of installed mods could not be written (" + failure + ").",
                            "Check that the disk has room and that " + file.getParent() + " may be written."));
        }
    }

    public void publish() throws IOException {
        AtomicFiles.sync(next);
        AtomicFiles.replace(next, file);
    }

    @SuppressWarnings("ReferenceEquality")
    private String foundLines(SortedMap<String, Installed.Found> all) {
        if (all != lastFound) {
            StringBuilder text = new StringBuilder();
            all.forEach((id, found) -> text.append("found " + id + " " + found.hash() + " ="
                    + URLEncoder.encode(found.path(), StandardCharsets.UTF_8) + "\n"));
            lastFound = all;
            lastFoundLines = text.toString();
        }
        return lastFoundLines;
    }

    private static void append(StringBuilder text, Release release) {
        text.append(' ').append(release.version()).append('@').append(release.hash());
    }

    private static boolean readLine(
            List<String> words,
            Map<String, Installed.Entry> mods,
            Map<String, String> shipped,
            Map<String, Installed.Found> found) {
        if (words.size() < 3) {
            return false;
        }
        String id = words.get(1);
        if (words.get(0).equals("shipped")) {
            shipped.put(id, words.get(2));
            return true;
        }
        if (words.get(0).equals("found") && words.size() == 4 && words.get(3).matches("=(?:[^%]|%\\p{XDigit}{2})*+")) {
            found.put(
                    id,
                    new Installed.Found(
                            words.get(2), URLDecoder.decode(words.get(3).substring(1), StandardCharsets.UTF_8)));
            return true;
        }
        if (words.size() < 4 || !words.get(2).matches("\\d{1,9}")) {
            return false;
        }
        List<Release> releases = new ArrayList<>();
        for (String word : words.subList(3, words.size())) {
            Matcher release = RELEASE.matcher(word);
            if (!release.matches()) {
                return false;
            }
            releases.add(new Release(id, release.group(1), release.group(2)));
        }
        boolean enabled = words.get(0).equals("enabled");
        mods.put(
                id,
                new Installed.Entry(
                        releases.remove(0), enabled, List.copyOf(releases), Integer.parseInt(words.get(2))));
        return enabled || words.get(0).equals("disabled");
    }

    /** The file is ASCII, so dropping byte-order marks and NULs reads it in whichever Unicode form an editor left it. */
    private static String decode(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1).replaceAll("^[\\x80-\\xff\\x00]+|\\x00", "");
    }

    private IllegalStateException damaged(int line) {
        return new IllegalStateException(file + " is damaged at line " + line + ". Nothing was changed.\n"
                + "  Restore it from a backup, or move it away and install your mods again.");
    }
}
