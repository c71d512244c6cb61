package dev.underway.soak.game;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.underway.api.host.Platform;
import dev.underway.api.mods.Leak;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a game's process holds.
 *
 * @param loaders the class loaders of retired versions
 * @param memory heap and metaspace after a collection, in bytes
 */
public record Vitals(long loaders, long threads, long handles, long memory) {
    public static Vitals parse(String text) {
        long[] numbers = Pattern.compile(" ")
                .splitAsStream(text)
                .mapToLong(Long::parseLong)
                .toArray();
        return new Vitals(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    static String measure(Platform platform, Play play) {
        // Before the collection, which would close the files that nothing points to.
        long handles = ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                ? unix.getOpenFileDescriptorCount()
                : 0;
        long threads = ManagementFactory.getThreadMXBean().getThreadCount();
        List<Leak> leaks = platform.mods().leaks();
        leaks.stream().limit(5).forEach(System.err::println);
        System.gc();
        long memory = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            if (pool.getType() == MemoryType.HEAP) {
                memory += pool.getCollectionUsage().getUsed();
            } else if (pool.getName().equals("Metaspace")) {
                memory += pool.getUsage().getUsed();
            }
        }
        return Math.max(leaks.size(), platform.call(play::retiredLoaders)) + " " + threads + " " + handles + " "
                + memory;
    }
}
