package dev.underway.shell.session;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Finds the variables that would keep a retired mod in memory. */
final class Retired {
    private static final int DEPTH = 4;

    private Retired() {}

    static void dropFrom(Map<String, Object> variables) {
        variables.values().removeIf(value -> holdsOne(value, DEPTH));
    }

    private static boolean holdsOne(@Nullable Object value, int depth) {
        if (value == null || depth == 0) {
            return false;
        }
        if (value instanceof Bundle bundle) {
            return bundle.getState() == Bundle.UNINSTALLED;
        }
        if (isRetired(value instanceof Class<?> type ? type : value.getClass())) {
            return true;
        }
        try {
            return parts(value).stream().anyMatch(part -> holdsOne(part, depth - 1));
        } catch (RuntimeException changedMeanwhile) {
            return false;
        }
    }

    private static Collection<?> parts(Object value) {
        if (value instanceof Collection<?> members) {
            return members;
        } else if (value instanceof Map<?, ?> map) {
            return List.of(map.keySet(), map.values());
        } else if (value instanceof Object[] members) {
            return Arrays.asList(members);
        }
        return value instanceof Optional<?> maybe ? maybe.stream().toList() : List.of();
    }

    /** Felix's own {@code update} keeps the bundle and changes its loader. */
    private static boolean isRetired(Class<?> type) {
        Bundle bundle = FrameworkUtil.getBundle(type);
        if (bundle == null) {
            return false;
        }
        BundleWiring current = bundle.adapt(BundleWiring.class);
        return current == null || !Objects.equals(current.getClassLoader(), type.getClassLoader());
    }
}
