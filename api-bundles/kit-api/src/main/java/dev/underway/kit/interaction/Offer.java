package dev.underway.kit.interaction;

import dev.underway.api.entity.Entity;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** A provider's handle while it is being asked. Using it later, as from inside an action, throws. Game thread. */
@ProviderType
public interface Offer {
    Entity actor();

    Entity object();

    /** False when the actor works it from afar. */
    boolean near();

    /** Adds a button, in place of an earlier one with the same id. */
    void button(Button button, Consumer<Session> action);

    /** The buttons so far, with those of earlier providers. */
    List<Button> buttons();

    void remove(String button);

    /** Runs when the session begins and after each press, once the buttons are gathered. Replaces the earlier ones. */
    void sideEffect(Consumer<Session> effect);

    /** The same, after the earlier ones. */
    void alsoSideEffect(Consumer<Session> effect);

    /** Runs if there is no button, or the session is stopped. Replaces the earlier ones. */
    void onStop(Consumer<Session> callback);

    /** The same, after the earlier ones. */
    void alsoOnStop(Consumer<Session> callback);
}
