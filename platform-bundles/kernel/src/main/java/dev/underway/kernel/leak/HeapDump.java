package dev.underway.kernel.leak;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netbeans.lib.profiler.heap.HeapFactory;

/** A dump of this JVM's heap, which is on the disk only while it is searched. */
public final class HeapDump {
    private static final int DELETE_ATTEMPTS = 5;

    /** The dump and the reader's index each take up to twice the room that the objects have in memory. */
    private static final int DISK_PER_HEAP = 4;

    /** The dump stops the game, and the search takes minutes at this size. */
    private static final long LARGEST_HEAP = 1L << 30;

    private final Path folder;

    /** Deletes what a game that was killed in mid-search has left in the folder. */
    public HeapDump(Path folder) {
        this.folder = folder;
        delete();
    }

    /** Says in words what holds each retired loader, as far as the dump shows it. */
    public synchronized Map<Marker, String> holders(List<Marker> retired, List<Marker> live) throws IOException {
        try {
            return search(retired, live);
        } finally {
            // Windows keeps a file that is mapped, until the collector has found the reader's buffers.
            for (int attempt = 0; attempt < DELETE_ATTEMPTS && !delete(); attempt++) {
                System.gc();
            }
        }
    }

    private Map<Marker, String> search(List<Marker> retired, List<Marker> live) throws IOException {
        Runtime runtime = Runtime.getRuntime();
        long used = runtime.totalMemory() - runtime.freeMemory();
        if (used > LARGEST_HEAP) {
            throw new IOException((used >> 20) + " MB of the heap are in use, and the limit for a search is 1 GB");
        }
        long needed = DISK_PER_HEAP * used;
        if (Files.getFileStore(Files.createDirectories(folder)).getUsableSpace() < needed) {
            throw new IOException("it needs " + (needed >> 20) + " MB of free space in " + folder);
        }
        File file = Files.createTempDirectory(folder, "search")
                .resolve("heap.hprof")
                .toFile();
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class).dumpHeap(file.getPath(), true);
        return new Search(HeapFactory.createHeap(file), retired, live).holders();
    }

    private boolean delete() {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException absentOrUnreadable) {
            // Whether anything is left is all that counts.
        }
        return !Files.exists(folder);
    }
}
