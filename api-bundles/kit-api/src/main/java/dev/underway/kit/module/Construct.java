package dev.underway.kit.module;

import dev.underway.api.entity.Entity;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A main construct or a sub-construct. Remove its entity to end it. Game thread. */
@ProviderType
public interface Construct {
    Entity entity();

    boolean isMain();

    /** The main construct that it belongs to, which may be itself. */
    Construct main();

    /** An immutable snapshot of the sub-constructs directly under it. */
    List<Construct> subConstructs();

    /** An immutable snapshot of its own blocks. */
    List<Entity> blocks();

    /**
     * Makes an entity a block and a child of this construct. It stops being one when it is removed or given another
     * parent. A block of another construct leaves that one first.
     */
    void add(Entity block);

    /** Adds a sub-construct during play. Main-only modules are told of its blocks as added. */
    Construct attach(Layout sub);

    /** Looks among this construct's modules, and then among the main-only ones of its main construct. Keep it. */
    <T> ModuleHandle<T> module(Class<T> type);
}
