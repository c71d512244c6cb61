package dev.underway.prefabs;

import dev.underway.api.Id;
import dev.underway.api.state.Data;
import dev.underway.kit.prefab.PrefabInfo;
import dev.underway.kit.prefab.PrefabSpec;
import dev.underway.kit.space.Transform;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A prefab with all that it inherits.
 *
 * @param lineage its furthest base first, and itself last
 */
record Template(PrefabInfo info, List<Id> lineage, Map<String, Part> children) {
    /** One child. */
    record Part(Id prefab, Transform local) {}

    /** What a prefab with no base starts from. */
    static Template blank(Id id) {
        return new Template(
                new PrefabInfo(id, id.name(), "", "", Optional.empty(), Data.EMPTY, List.of()), List.of(), Map.of());
    }

    Template derive(Id id, PrefabSpec spec, String mod) {
        Set<Id> behaviours = new LinkedHashSet<>(info.behaviours());
        spec.without().forEach(name -> behaviours.remove(Id.within(mod, name)));
        spec.behaviours().forEach(name -> behaviours.add(Id.within(mod, name)));
        Map<String, Part> parts = new LinkedHashMap<>(children);
        spec.children()
                .forEach(child -> parts.put(child.name(), new Part(Id.within(mod, child.prefab()), child.local())));
        return new Template(
                new PrefabInfo(
                        id,
                        spec.name().orElse(info.name()),
                        spec.description().orElse(info.description()),
                        spec.category().orElse(info.category()),
                        spec.thumbnail().or(info::thumbnail),
                        over(info.values(), spec.values()),
                        List.copyOf(behaviours)),
                Stream.concat(lineage.stream(), Stream.of(id)).toList(),
                parts);
    }

    static Data over(Data base, Data top) {
        Data merged = base;
        for (String key : top.keys()) {
            merged = merged.with(key, top.get(key));
        }
        return merged;
    }
}
