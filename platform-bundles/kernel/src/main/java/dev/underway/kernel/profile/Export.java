package dev.underway.kernel.profile;

import dev.underway.kernel.archive.Flaw;
import dev.underway.kernel.archive.FolderTree;
import dev.underway.kernel.archive.Limits;
import dev.underway.kernel.archive.Tree;
import dev.underway.kernel.archive.ZipTree;
import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.JarStore;
import dev.underway.kernel.store.Release;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;

/** An exported profile as it arrives: the zip, the folder that a browser unpacked it to, or a new zip of that folder. */
final class Export {
    static final String LIST = "profile.json";

    private final Tree tree;
    private final String prefix;

    private Export(Tree tree) {
        List<String> lists = tree.files().keySet().stream()
                .filter(path -> ("/" + path).endsWith("/" + LIST))
                .toList();
        if (lists.size() > 1) {
            throw new Flaw("holds " + lists.size() + " profiles", "Import one at a time.");
        }
        this.tree = tree;
        this.prefix =
                lists.isEmpty() ? "" : lists.get(0).substring(0, lists.get(0).length() - LIST.length());
    }

    /** Puts its mods into the store, and runs none of them. Throws {@link Flaw}. */
    static Profile takeIn(Path path, String place, JarStore store) throws IOException {
        if (Files.isDirectory(path)) {
            return new Export(FolderTree.of(path, new Limits(), folder -> {})).store(place, store);
        } else if (!Files.isRegularFile(path)) {
            throw new Flaw(
                    Files.exists(path) ? "is not an ordinary file" : "does not exist",
                    "Check the path. Put it in quotes if it has spaces.");
        }
        if (isList(path)) {
            try (InputStream in = Files.newInputStream(path)) {
                return Profile.read(in);
            }
        }
        try (JarStore.Incoming copy = store.receive(out -> Files.copy(path, out));
                ZipFile zip = ZipTree.open(copy.file())) {
            return new Export(ZipTree.of(zip, new Limits())).store(place, store);
        }
    }

    /** Whether a file is the list alone, as a lock file. */
    static boolean isList(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    static String entryOf(Release mod) {
        return mod.id() + "-" + mod.version() + ".jar";
    }

    private Profile store(String place, JarStore store) throws IOException {
        Profile profile;
        try (InputStream in = open(LIST)) {
            profile = read(in, place);
        }
        for (Release mod : profile.mods()) {
            Artifact stored = store.add(entryOf(mod), place + "/" + entryOf(mod), out -> {
                try (InputStream in = open(entryOf(mod))) {
                    in.transferTo(out);
                }
            });
            if (!stored.release().equals(mod)) {
                throw new Flaw("holds another " + mod.id() + " than the one that it lists", Flaw.AGAIN);
            }
        }
        return profile;
    }

    private static Profile read(InputStream list, String place) throws IOException {
        try {
            return Profile.read(list);
        } catch (Flaw flaw) {
            throw flaw.of("", place + "/" + LIST);
        }
    }

    private InputStream open(String name) throws IOException {
        Tree.File file = tree.files().get(prefix + name);
        if (file == null) {
            throw new Flaw(
                    "is not a whole exported profile: it has no " + name, "Export it again: profile:export NAME FILE");
        }
        return file.opener().open();
    }
}
