package dev.underway.kit.interaction;

import dev.underway.api.entity.Entity;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Interactions, as a game drives them. A service, which mods may use too; game thread. */
@ProviderType
public interface Interactions {
    /** The buttons that a session would have, for a prompt or an outline. Nothing runs but the providers. */
    List<Button> peek(Entity actor, Entity object, boolean near);

    /** Begins a session, after stopping the actor's last. It may be over by the time it is returned. */
    Session begin(Entity actor, Entity object, boolean near);

    /** The actor's open session, also after a load. */
    Optional<Session> session(Entity actor);
}
