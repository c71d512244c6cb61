package dev.underway.kernel.archive;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** What the names of files and entries mean. */
public final class FileNames {
    private static final Pattern JUNK = Pattern.compile(
            "(?is)\\..*|#.*#|~\\$.*|.*~|4913|__MACOSX|thumbs\\.db|ehthumbs\\.db|desktop\\.ini|icon\\r|\\$recycle\\.bin|@eadir"
                    + "|.*[:\\uf03a]zone\\.identifier|.*___jb_\\w+___"
                    + "|.*\\.(tmp|temp|bak|orig|swp|swo|swx|part|partial|crdownload|download|filepart|opdownload|disabled)");
    private static final Set<String> BUILD_OUTPUT = Set.of("target", "build", "out", "bin", "node_modules");
    private static final Pattern OUTSIDE = Pattern.compile("(?s)[/\\\\].*|[A-Za-z]:.*|(.*[/\\\\])?\\.\\.([/\\\\].*)?");

    private FileNames() {}

    /** Whether a file or folder is a tool's litter, an unfinished download, or switched off by its name. */
    public static boolean isJunk(String name) {
        return JUNK.matcher(name).matches();
    }

    public static boolean isArchive(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".jar") || lower.endsWith(".zip");
    }

    /** Whether an entry would be unpacked outside the folder that it is meant for. */
    public static boolean leadsOutside(String entry) {
        return OUTSIDE.matcher(entry).matches();
    }

    /** A file's name in composed Unicode, even where the JVM's locale cannot spell it. */
    public static String of(Path file) {
        String name = String.valueOf(Objects.requireNonNullElse(file.getFileName(), file));
        return name.chars().allMatch(letter -> letter < 128 && letter != '?')
                ? name
                : composed(file.toUri().getPath().replaceFirst("/$", "").replaceFirst("(?s).*/", ""));
    }

    /** For a folder that is directly in a mod. */
    static boolean isBuildOutput(String name) {
        return BUILD_OUTPUT.contains(name);
    }

    static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
