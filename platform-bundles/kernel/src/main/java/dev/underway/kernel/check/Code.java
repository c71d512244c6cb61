package dev.underway.kernel.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The classes on a mod's class path.
 *
 * @param uses in the order of the class path, and within a jar by class name
 * @param unreadable the entries that should be classes or jars, and are not
 */
record Code(Map<String, Shape> shapes, List<Use> uses, List<String> unreadable) {
    Code() {
        this(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** Adds the next part of the class path. A class that an earlier part has is hidden by it. */
    void append(Code later) {
        for (Use use : later.uses) {
            if (!shapes.containsKey(use.site().type())) {
                uses.add(use);
            }
        }
        later.shapes.forEach(shapes::putIfAbsent);
        unreadable.addAll(later.unreadable);
    }
}
