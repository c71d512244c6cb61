package dev.underway.kit.prefab;

import dev.underway.kit.Stint;
import org.osgi.annotation.versioning.ConsumerType;

/** Code that any prefab can list by id. Provide it as a component: {@code Drift} is {@code mod:drift}. Game thread. */
@ConsumerType
public interface Behaviour {
    /** It starts to act on an instance. Read the instance's values when they are needed, because they can change. */
    void added(Instance instance, Stint stint);

    /** It stops acting on an instance. What was registered on the stint ends by itself afterwards. */
    default void removed(Instance instance, Stint stint) {}
}
