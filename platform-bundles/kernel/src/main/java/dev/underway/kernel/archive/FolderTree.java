package dev.underway.kernel.archive;

import dev.underway.kernel.declaration.Declaration;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lists a folder on disk. Links are followed, since modders link to their projects, but never out of a mod. */
public final class FolderTree {
    private final SortedMap<String, Tree.File> files = new TreeMap<>();
    private final Limits limits;
    private final Consumer<Path> onFolder;

    private FolderTree(Limits limits, Consumer<Path> onFolder) {
        this.limits = limits;
        this.onFolder = onFolder;
    }

    /** Throws {@link Flaw}. The callback gets each folder before it is listed. */
    public static Tree of(Path folder, Limits limits, Consumer<Path> onFolder) throws IOException {
        FolderTree tree = new FolderTree(limits, onFolder);
        tree.list(folder, "", 0, null);
        return new Tree(tree.files);
    }

    /** What is in a folder, less the junk. */
    public static SortedMap<String, Path> children(Path folder) throws IOException {
        SortedMap<String, Path> children = new TreeMap<>();
        Limits limits = new Limits();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path child : listing) {
                limits.add(1, 0);
                children.put(FileNames.of(child), child);
            }
        } catch (java.nio.file.DirectoryIteratorException failure) {
            throw failure.getCause();
        }
        children.keySet().removeIf(FileNames::isJunk);
        return children;
    }

    public static boolean isMod(Collection<String> children) {
        return children.stream().anyMatch(Declaration.FILE::equalsIgnoreCase);
    }

    /** With the time of the last change of status where there is one, since archivers and copiers set the other time. */
    public static Tree.File file(Path file) throws IOException {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        Map<String, Object> attributes = Files.readAttributes(
                file, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime");
        return new Tree.File(
                (Long) attributes.getOrDefault("size", 0L), attributes.toString(), () -> Files.newInputStream(file));
    }

    private void list(Path folder, String prefix, int depth, @Nullable Path outerMod) throws IOException {
        Limits.checkDepth(depth);
        onFolder.accept(folder);
        SortedMap<String, Path> children = children(folder);
        boolean root = outerMod == null && isMod(children.keySet());
        Path mod = root ? folder.toRealPath() : outerMod;
        for (Map.Entry<String, Path> child : children.entrySet()) {
            Path path = child.getValue();
            String name = prefix + child.getKey();
            if (root && FileNames.isBuildOutput(child.getKey())) {
                continue;
            }
            if (mod != null
                    && Files.isSymbolicLink(path)
                    && !(Files.exists(path) && path.toRealPath().startsWith(mod))) {
                throw new Flaw(
                        "has a link, " + name + ", that leads out of the mod", "Put a copy of the file in its place.");
            } else if (Files.isDirectory(path)) {
                limits.add(1, 0);
                list(path, name + "/", depth + 1, mod);
            } else if (Files.isRegularFile(path)) {
                Tree.File file = file(path);
                limits.add(1, file.size());
                files.put(name, file);
            }
        }
    }
}
