package dev.underway.kernel.archive;

/** The limits on one download, with all the archives inside it. They are checked before any content is read. */
public final class Limits {
    public static final long MAX_FILE_BYTES = 1L << 30;
    public static final int MAX_ENTRIES = 100_000;
    public static final long MAX_CONTENT_BYTES = 2L << 30;
    static final int MAX_FOLDER_DEPTH = 64;
    static final int MAX_ARCHIVE_DEPTH = 3;

    private long entries;
    private double bytes;

    /** Counts more entries and content, and throws {@link Flaw} past a limit. */
    public void add(int moreEntries, long moreBytes) {
        entries += moreEntries;
        bytes += moreBytes;
        if (entries > MAX_ENTRIES || bytes > MAX_CONTENT_BYTES) {
            throw new Flaw(
                    "holds more than " + MAX_ENTRIES + " files or " + (MAX_CONTENT_BYTES >> 30) + " GB",
                    "Its author must split it into smaller mods.");
        }
    }

    static void checkDepth(int folders) {
        if (folders > MAX_FOLDER_DEPTH) {
            throw new Flaw(
                    "has folders nested more than " + MAX_FOLDER_DEPTH + " deep", "Its author must flatten them.");
        }
    }
}
