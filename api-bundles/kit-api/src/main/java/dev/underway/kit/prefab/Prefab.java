package dev.underway.kit.prefab;

import dev.underway.api.content.Content;
import dev.underway.kit.Stint;
import org.osgi.annotation.versioning.ConsumerType;

/** A template for entities. Provide it as a component. Its hooks also run for what derives from it. Game thread. */
@ConsumerType
public interface Prefab extends Content {
    @Override
    PrefabSpec spec();

    /** Runs once for each instance, when its children and behaviours are in place. */
    default void spawned(Instance instance) {}

    /** It starts to act on an instance: that was spawned, this version took over, or a save was loaded. */
    default void added(Instance instance, Stint stint) {}

    /** It stops acting on an instance. What was registered on the stint ends by itself afterwards. */
    default void removed(Instance instance, Stint stint) {}
}
