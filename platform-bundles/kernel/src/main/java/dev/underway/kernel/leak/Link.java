package dev.underway.kernel.leak;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netbeans.lib.profiler.heap.Field;

/**
 * The last reference of a chain from a root.
 *
 * @param field null for a root that is no static field, and for an element of an array
 * @param target the id in the dump of the object that it points to
 */
record Link(@Nullable Link before, @Nullable Field field, long target) {
    /** From the root to this. */
    List<Link> chain() {
        List<Link> chain = new ArrayList<>();
        for (Link link = this; link != null; link = link.before()) {
            chain.add(link);
        }
        Collections.reverse(chain);
        return chain;
    }
}
