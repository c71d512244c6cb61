package dev.underway.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the game has in its home folder and its temporary folder. The logs roll over, and are counted apart. */
record Disk(long files, long bytes, long logBytes) {
    static Disk of(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            Map<Boolean, LongSummaryStatistics> sizes = walk.map(Path::toFile)
                    .collect(Collectors.partitioningBy(
                            file -> file.getName().startsWith("underway.log"),
                            Collectors.summarizingLong(file -> file.isFile() ? file.length() : 0)));
            LongSummaryStatistics rest = Objects.requireNonNull(sizes.get(false));
            return new Disk(
                    rest.getCount(),
                    rest.getSum(),
                    Objects.requireNonNull(sizes.get(true)).getSum());
        }
    }
}
