package dev.underway.kernel.leak;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netbeans.lib.profiler.heap.Heap;
import org.netbeans.lib.profiler.heap.Instance;
import org.netbeans.lib.profiler.heap.JavaClass;

/** Says which of some versions a class or an object in a dump belongs to. */
final class Loaders {
    /** By the ids of their loaders and their classes. */
    private final Map<Long, Marker> owners = new HashMap<>();

    Loaders(Heap heap, List<Marker> versions) {
        Map<Long, Marker> byKey = new HashMap<>();
        versions.forEach(marker -> byKey.put(marker.key, marker));
        Map<Long, Marker> byLoader = new HashMap<>();
        for (Object type : heap.getJavaClassesByRegExp(Pattern.quote(Marker.class.getName()))) {
            for (Object each : ((JavaClass) type).getInstances()) {
                Instance dumped = (Instance) each;
                Marker marker = byKey.get((Long) dumped.getValueOfField("key"));
                if (marker != null && dumped.getValueOfField("referent") instanceof Instance loader) {
                    byLoader.put(loader.getInstanceId(), marker);
                }
            }
        }
        owners.putAll(byLoader);
        for (Object each : heap.getAllClasses()) {
            JavaClass type = (JavaClass) each;
            Instance loader = type.getClassLoader();
            Marker marker = loader == null ? null : byLoader.get(loader.getInstanceId());
            if (marker != null) {
                owners.put(type.getJavaClassId(), marker);
            }
        }
    }

    @Nullable
    Marker of(JavaClass type) {
        return owners.get(type.getJavaClassId());
    }

    /** For a version's loader, one of its classes, or an instance of one. */
    @Nullable
    Marker of(Instance object) {
        Marker itself = owners.get(object.getInstanceId());
        return itself == null ? of(object.getJavaClass()) : itself;
    }
}
