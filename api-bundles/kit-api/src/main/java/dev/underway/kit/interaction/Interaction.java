package dev.underway.kit.interaction;

import dev.underway.api.content.Content;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Stint;
import org.osgi.annotation.versioning.ConsumerType;

/** Says what actors can do with objects. Provide it as a component. Hooks run on the game thread. */
@ConsumerType
public interface Interaction extends Content {
    @Override
    InteractionSpec spec();

    /** Describes what can be done, and does none of it: this is asked often, also when nobody interacts. */
    void offer(Offer offer);

    /** An actor is at one of its objects: the session began, this version took over, or a save was loaded. */
    default void began(Entity object, Stint actor) {}

    /** That is over. What was registered on the stint ends by itself afterwards. */
    default void ended(Entity object, Stint actor) {}
}
