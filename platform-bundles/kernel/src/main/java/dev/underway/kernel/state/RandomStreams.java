package dev.underway.kernel.state;

import dev.underway.api.state.Data;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * A stream of random numbers for each name, from one seed. The generator is SplitMix64, written out because the JDK's
 * generators do not give up their position, which a save needs.
 */
public final class RandomStreams {
    private static final long GAMMA = 0x9E3779B97F4A7C15L;

    private final Map<String, Stream> streams = new ConcurrentHashMap<>();
    private volatile long seed;

    public RandomStreams(long seed) {
        this.seed = seed;
    }

    public long seed() {
        return seed;
    }

    public RandomGenerator of(String name) {
        return streams.computeIfAbsent(name, Stream::new);
    }

    public Data save() {
        Map<String, Long> drawn = new TreeMap<>();
        streams.forEach((name, stream) -> drawn.put(name, stream.drawn));
        // A stream that only an earlier world drew from is no part of this one.
        drawn.values().removeIf(count -> count == 0);
        return Data.EMPTY.with("seed", seed).with("drawn", drawn);
    }

    /** Reads a save now, and returns the action that puts it in place. */
    public Runnable read(Data saved) {
        long savedSeed = saved.whole("seed");
        Data drawn = saved.data("drawn");
        Map<String, Long> positions = drawn.keys().stream().collect(Collectors.toMap(name -> name, drawn::whole));
        return () -> {
            seed = savedSeed;
            positions.keySet().forEach(name -> streams.computeIfAbsent(name, Stream::new));
            streams.forEach((name, stream) -> stream.drawn = positions.getOrDefault(name, 0L));
        };
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    private final class Stream implements RandomGenerator {
        private final long salt;
        private long drawn;

        Stream(String name) {
            salt = name.chars().asLongStream().reduce(GAMMA, (hash, next) -> mix(hash + next));
        }

        @Override
        public long nextLong() {
            return mix(mix(seed ^ salt) + ++drawn * GAMMA);
        }
    }
}
