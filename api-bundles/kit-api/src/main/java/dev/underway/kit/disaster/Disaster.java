package dev.underway.kit.disaster;

import dev.underway.api.content.Content;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.kit.Stint;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Something that befalls a level. Provide it as a component. The entity of its stints is the disaster's own, and
 * they carry on across swaps and loads, with their hooks called again. Game thread.
 */
@ConsumerType
public interface Disaster extends Content {
    @Override
    DisasterSpec spec();

    /** Whether it may be picked. */
    default boolean mayHappen(Stage stage) {
        return true;
    }

    /** Whether it happens for certain, also where none is due and whatever {@link #mayHappen} says. */
    default boolean forced(Stage stage) {
        return false;
    }

    /** Sets up what runs from the announcement until the finish, with {@code every}, {@code timer} or {@code play}. */
    default void sequence(Stint sequence) {}

    /** What is registered on the stint ends at the finish. */
    default void started(Stint disaster) {}

    /** Called only for one that has started. */
    default void finished(Stint disaster) {}

    /** Returns the stats of an entity that it affects, with the change made. Called when the stats are rebuilt. */
    default Stats change(Stats soFar) {
        return soFar;
    }

    /** Runs once a second from the start, for each entity that it affects. */
    default void eachSecond(Entity affected) {}

    /** Asked each time that the game wants to know. */
    default boolean travelAllowed() {
        return false;
    }
}
