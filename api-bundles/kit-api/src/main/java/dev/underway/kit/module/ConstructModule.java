package dev.underway.kit.module;

import dev.underway.api.entity.Entity;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The behaviour of one module on one construct, with its hooks in the order in which they come. A swap creates it
 * afresh, so keep what must last as state on {@link Site#entity()}. Game thread.
 */
@ConsumerType
public interface ConstructModule {
    /** Every module has been created, so look the others up here. */
    default void linkBeforeBlocks() {}

    /** {@link Site#blocks()} now lists the blocks that were there already. They get no {@link #blockAdded}. */
    default void linkAfterBlocks() {}

    /** On a main construct only: it and all its sub-constructs are linked. */
    default void everythingLinked() {}

    /** On a main construct only: every module has had {@link #everythingLinked}. */
    default void afterEverythingLinked() {}

    default void blockAdded(Entity block) {}

    default void blockRemoved(Entity block) {}

    /** The construct or the module is going. What was registered on the site ends by itself afterwards. */
    default void cleanUp() {}
}
