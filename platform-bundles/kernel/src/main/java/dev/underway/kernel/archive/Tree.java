package dev.underway.kernel.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of a folder or an archive, by their paths with {@code /}. Nothing is unpacked to disk by those paths. */
public record Tree(SortedMap<String, Tree.File> files) {
    /**
     * One file.
     *
     * @param stamp changes when the file does
     */
    public record File(long size, String stamp, Opener opener) {
        /** Throws {@link Flaw} for a file that is larger than the limit. */
        byte[] read(String name, int limit) throws IOException {
            try (InputStream in = opener.open()) {
                byte[] bytes = in.readNBytes(limit + 1);
                if (bytes.length > limit) {
                    throw new Flaw(
                            "has more than " + (limit >> 20) + " MB in " + name,
                            "Its author must make that file smaller.");
                }
                return bytes;
            }
        }

        static File of(byte[] bytes) {
            return new File(bytes.length, "", () -> new ByteArrayInputStream(bytes));
        }
    }

    /** Gives a file's content. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** What is in a folder, given as "" or with its closing slash. */
    Tree below(String folder) {
        SortedMap<String, File> inside = new TreeMap<>();
        files.subMap(folder, folder + Character.MAX_VALUE)
                .forEach((path, file) -> inside.put(path.substring(folder.length()), file));
        return new Tree(inside);
    }
}
