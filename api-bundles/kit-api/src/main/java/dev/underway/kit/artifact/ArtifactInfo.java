package dev.underway.kit.artifact;

import dev.underway.api.Id;
import java.util.Optional;

/**
 * An artifact at one tier, for an offer or a list. It holds no class of any mod, and can be kept as state.
 *
 * @param name with the tier added
 * @param placeholder true for one that is held while its mod is away; it then does nothing
 */
public record ArtifactInfo(
        Id id,
        Tier tier,
        ArtifactType type,
        String name,
        String description,
        Optional<String> icon,
        double strength,
        boolean placeholder) {}
