package dev.underway.prefabs;

import dev.underway.api.Id;
import dev.underway.api.state.Data;
import dev.underway.kit.space.Transform;
import java.util.List;

/**
 * The state of one instance.
 *
 * @param name what its parent's prefab calls it, or nothing for one that was spawned by itself
 * @param made the children that it has been given, so that one that was destroyed does not come back
 */
record Placed(
        Id prefab, String name, Transform local, boolean moved, Data overrides, boolean built, List<String> made) {
    static final Placed NOTHING = waiting(Id.of("underway:nothing"), "", Transform.ORIGIN);

    static Placed waiting(Id prefab, String name, Transform local) {
        return new Placed(prefab, name, local, false, Data.EMPTY, false, List.of());
    }

    Placed at(Transform value, boolean byItself) {
        return new Placed(prefab, name, value, byItself, overrides, built, made);
    }

    Placed overriding(Data values) {
        return new Placed(prefab, name, local, moved, values, built, made);
    }

    Placed builtWith(List<String> children) {
        return new Placed(prefab, name, local, moved, overrides, true, children);
    }
}
