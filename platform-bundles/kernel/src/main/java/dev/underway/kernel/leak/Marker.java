package dev.underway.kernel.leak;

import java.lang.ref.WeakReference;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Points to one version's class loader, so that it can be told from the others in a heap dump. */
public final class Marker extends WeakReference<ClassLoader> {
    /** Read from the dump. Random, since the markers of other platforms in the JVM are in it too. */
    final long key = ThreadLocalRandom.current().nextLong();

    private final String name;

    /** @param name the mod's id and version */
    public Marker(String name, @Nullable ClassLoader loader) {
        super(loader);
        this.name = name;
    }

    String name() {
        return name;
    }
}
