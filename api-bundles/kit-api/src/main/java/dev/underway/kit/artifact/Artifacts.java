package dev.underway.kit.artifact;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Offers artifacts, and keeps those that entities hold. A world begins on the map. A service; game thread. */
@ProviderType
public interface Artifacts {
    /** The kind of the entity that the kit adopts for each held artifact, as a child of its holder. */
    Id HELD = Id.of("underway:artifact");

    /** The artifacts in play, in the common order, each at each of its tiers. */
    List<ArtifactInfo> all();

    /**
     * Draws up to this many different artifacts that the entity does not hold, from the game's seed. Common, rare and
     * legendary weigh 6, 3 and 1. Each call draws afresh, so the game keeps the offer.
     */
    List<ArtifactInfo> offer(Entity holder, int count);

    /** Gives an entity an artifact. Several of one stack. */
    Result take(Entity holder, Id artifact, Tier tier);

    /** Takes away the oldest one with this id. */
    Result discard(Entity holder, Id artifact);

    /** An immutable snapshot, oldest first, with placeholders. */
    List<ArtifactInfo> held(Entity holder);

    /** Reports that a level starts: lasting and temporary artifacts act, and those of the map rest. */
    void startLevel();

    /** Reports that it has ended: temporary artifacts are gone, and those of the map act. */
    void endLevel();
}
