package dev.underway.soak;

import java.util.Arrays;
import java.util.List;

/**
 * One change.
 *
 * @param kind what the report counts it as
 * @param accepted whether the platform must carry the order out, or refuse it
 * @param course the models that it passes through, any of which a kill may leave; the last is its result
 */
record Step(String kind, List<String> order, boolean accepted, List<Model> course) {
    static Step to(Model result, String kind, Object... order) {
        return new Step(kind, words(order), true, List.of(result));
    }

    static Step refused(Model unchanged, String kind, Object... order) {
        return new Step(kind, words(order), false, List.of(unchanged));
    }

    static List<String> words(Object... order) {
        return Arrays.stream(order)
                .map(word -> word instanceof Cast mod ? mod.id() : word.toString())
                .toList();
    }

    Model result() {
        return course.get(course.size() - 1);
    }
}
