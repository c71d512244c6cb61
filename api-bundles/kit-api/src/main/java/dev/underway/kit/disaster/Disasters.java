package dev.underway.kit.disaster;

import dev.underway.api.Id;
import dev.underway.kit.Result;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Picks and runs disasters, one at a time. A service; game thread. */
@ProviderType
public interface Disasters {
    /** The kind of the entity that the kit adopts for the current disaster. */
    Id CURRENT = Id.of("underway:disaster");

    /**
     * Finishes the current one and picks the next: the first that is forced, or else, if the game says that one is
     * due, a weighted pick among those that may happen. Nothing of it runs until it is announced or started.
     */
    Optional<DisasterInfo> pick(Stage stage, boolean due);

    /** Finishes the current one and makes this the next, whatever its tests and its setting. */
    Result choose(Id disaster);

    /** Reports that the game shows the announcement, which starts the sequence. This and the next two act only once. */
    void announce();

    /** Starts the current one. The announcement may come before or after. */
    void start();

    /** Stops the sequence and runs the finish hook. There is then no current one. */
    void finish();

    Optional<DisasterInfo> current();

    /** True unless a disaster has started and says no. */
    boolean travelAllowed();

    /** The settings of the disasters that come with one, in the common order. */
    List<DisasterSetting> settings();

    /** Switches a disaster's setting. It is saved with the world. */
    Result setting(Id disaster, boolean on);
}
