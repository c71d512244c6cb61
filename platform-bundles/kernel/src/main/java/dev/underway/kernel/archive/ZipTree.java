package dev.underway.kernel.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Lists an archive. */
public final class ZipTree {
    private static final int END_RECORD_REACH = 65_557;

    private ZipTree() {}

    /** Names are UTF-8, or else in the code page that the zip format began with, as Windows still writes them. */
    public static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException maybeItsNames) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    /** Throws {@link Flaw}. */
    public static Tree of(ZipFile zip, Limits limits) {
        SortedMap<String, Tree.File> files = new TreeMap<>();
        for (ZipEntry entry : entries(zip, limits)) {
            String name = FileNames.composed(entry.getName().replace('\\', '/'));
            List<String> parts = Stream.of(name.split("/", -1))
                    .filter(part -> !part.isEmpty() && !part.equals("."))
                    .toList();
            Limits.checkDepth(parts.size() - 1);
            if (!name.endsWith("/")
                    && parts.stream().noneMatch(FileNames::isJunk)
                    && files.put(String.join("/", parts), new Tree.File(entry.getSize(), "", () -> checked(zip, entry)))
                            != null) {
                throw new Flaw("holds " + name + " twice", "Its author must make the archive anew.");
            }
        }
        return new Tree(files);
    }

    /** Throws {@link Flaw} for an archive that is past a limit, or has an entry that leads outside. */
    public static List<? extends ZipEntry> entries(ZipFile zip, Limits limits) {
        limits.add(zip.size(), 0);
        List<? extends ZipEntry> entries = Collections.list(zip.entries());
        for (ZipEntry entry : entries) {
            limits.add(0, entry.getSize());
            if (!entry.getName().equals("/") && FileNames.leadsOutside(entry.getName())) {
                throw new Flaw(
                        "has an entry, " + entry.getName() + ", that leads out of the mod",
                        "Do not use it, and tell its author.");
            }
        }
        return entries;
    }

    /** The JDK checks neither an entry's size nor its checksum. This stream throws {@link Flaw} if either is wrong. */
    public static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
        CRC32 checksum = new CRC32();
        return new java.util.zip.CheckedInputStream(zip.getInputStream(entry), checksum) {
            private long size;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                size += Math.max(0, read);
                if (size > entry.getSize()
                        || (read < 0 && (size != entry.getSize() || checksum.getValue() != entry.getCrc()))) {
                    throw new Flaw("is damaged, at " + entry.getName(), Flaw.AGAIN);
                }
                return read;
            }
        };
    }

    /** Whether a file may be an archive that is still being written: it starts as one, and lacks the record that comes last. */
    public static boolean isUnfinished(Path file) {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            String head = read(channel, 0, 2);
            // A copy may begin by filling the whole file with zeros.
            boolean begun = "PK".startsWith(head) || head.startsWith("\0");
            return begun
                    && !read(channel, Math.max(0, channel.size() - END_RECORD_REACH), END_RECORD_REACH)
                            .contains("PK\5\6");
        } catch (IOException stillLocked) {
            return true;
        }
    }

    private static String read(SeekableByteChannel channel, long from, int most) throws IOException {
        return new String(
                Channels.newInputStream(channel.position(from)).readNBytes(most), StandardCharsets.ISO_8859_1);
    }

    /** Says what a file is that could not be opened as an archive. */
    public static Flaw unreadable(Path file, Exception failure) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(262), StandardCharsets.ISO_8859_1);
        }
        String unpack = "Unpack it, and use the folder or jar that is inside.";
        String reason = String.valueOf(failure.getMessage());
        if (head.startsWith("PK")) {
            return reason.contains("encrypted") || reason.contains("compression method")
                    ? new Flaw("has a password, or is compressed in a way that Underway does not read", unpack)
                    : new Flaw("is cut short or damaged", Flaw.AGAIN);
        }
        return head.matches("(?s)(Rar!|7z\\xbc|\\x1f\\x8b|\\xfd7zXZ|BZh|.{257}ustar).*")
                ? new Flaw("is a kind of archive that Underway does not open", unpack)
                : new Flaw(
                        head.isEmpty() ? "is empty" : "is not a jar or a zip",
                        "Check that it is the mod's own file, and download it again if so.");
    }
}
