package dev.underway.kernel.archive;

import dev.underway.kernel.declaration.Declaration;
import dev.underway.kernel.store.Inspector;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says where in a tree the mods are, or why there are none. */
final class ModRoots {
    private static final Pattern MARK = Pattern.compile("(?is)(.*/)?(mod\\.json|META-INF/MANIFEST\\.MF)");
    private static final Pattern OTHER_LOADER = Pattern.compile(
            "(?is)(.*/)?(fabric\\.mod\\.json|quilt\\.mod\\.json|(neoforge\\.)?mods\\.toml|mcmod\\.info|plugin\\.yml|About\\.xml|[^/]*\\.dll)");
    private static final Pattern MISNAMED =
            Pattern.compile("(?is)(.*/)?(mod\\.json\\.\\w+|mods\\.json|mod\\.(jsonc|json5|txt))");

    private ModRoots() {}

    /** The outermost folders that hold a {@code mod.json} or a bundle's manifest, each as "" or with its closing slash. */
    static List<String> in(Tree tree) throws IOException {
        SortedSet<String> marked = new TreeSet<>();
        for (Map.Entry<String, Tree.File> file : tree.files().entrySet()) {
            Matcher mark = MARK.matcher(file.getKey());
            if (mark.matches() && (mark.group(2).equalsIgnoreCase(Declaration.FILE) || isOfBundle(file.getValue()))) {
                marked.add(Objects.requireNonNullElse(mark.group(1), ""));
            }
        }
        List<String> roots = new ArrayList<>();
        for (String folder : marked) {
            if (roots.isEmpty() || !folder.startsWith(roots.get(roots.size() - 1))) {
                roots.add(folder);
            }
        }
        return roots;
    }

    /** The archives that may be mods: those in no mod, and in no folder of libraries. */
    static List<String> archivesBeside(List<String> roots, Tree tree) {
        return tree.files().keySet().stream()
                .filter(path -> FileNames.isArchive(path)
                        && !path.matches("(?is)(.*/)?lib/[^/]*")
                        && roots.stream().noneMatch(path::startsWith))
                .toList();
    }

    static boolean isOfBundle(Tree.File manifest) throws IOException {
        return new String(
                        manifest.read(JarFile.MANIFEST_NAME, Inspector.MAX_DESCRIPTION_BYTES),
                        StandardCharsets.ISO_8859_1)
                .toLowerCase(Locale.ROOT)
                .contains("bundle-symbolicname:");
    }

    static Flaw whyNone(Tree tree) {
        Function<Pattern, Optional<String>> first = pattern -> tree.files().keySet().stream()
                .filter(pattern.asMatchPredicate())
                .findFirst();
        return first.apply(MISNAMED)
                .map(name -> new Flaw(
                        "has " + name + " and no mod.json",
                        "Rename that file to mod.json; a file manager may hide its ending."))
                .or(() -> first.apply(OTHER_LOADER)
                        .map(name -> new Flaw(
                                "holds " + name + ", so it is made for another mod loader",
                                "Look for a version that is made for Underway.")))
                .orElseGet(
                        () -> new Flaw(
                                "is not a mod: it has no mod.json, and no manifest with a Bundle-SymbolicName",
                                "If it is a library, put it in the lib folder of the mod that needs it. If it is your own mod, add a mod.json."));
    }
}
