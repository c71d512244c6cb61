package dev.underway.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;

/** What the game has in its home folder and its temporary folder. The logs have limits of their own, and are counted apart. */
record Disk(long files, long bytes, long logFiles, long logBytes) {
    static Disk of(Path game) throws IOException {
        LongSummaryStatistics all = sizes(game);
        LongSummaryStatistics logs = sizes(game.resolve("home/logs"));
        return new Disk(all.getCount() - logs.getCount(), all.getSum() - logs.getSum(), logs.getCount(), logs.getSum());
    }

    private static LongSummaryStatistics sizes(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            return walk.skip(1)
                    .map(Path::toFile)
                    .mapToLong(file -> file.isFile() ? file.length() : 0)
                    .summaryStatistics();
        }
    }
}
