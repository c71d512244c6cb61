package com.example.powers;

import dev.underway.api.Ticks;
import dev.underway.kit.Common;
import dev.underway.kit.Stint;
import dev.underway.kit.artifact.Artifact;
import dev.underway.kit.artifact.ArtifactInfo;
import dev.underway.kit.artifact.ArtifactSpec;
import dev.underway.kit.artifact.Tier;
import org.osgi.service.component.annotations.Component;

/** An artifact that mends its holder, faster at a higher tier. */
@Component
public final class LivingCoral implements Artifact {
    @Override
    public ArtifactSpec spec() {
        return ArtifactSpec.of("living-coral", "Living coral", "Slowly grows over damage.")
                .tiers(Tier.RARE, Tier.LEGENDARY)
                .name(Tier.LEGENDARY, "Ancient coral");
    }

    @Override
    public void activated(ArtifactInfo artifact, Stint holder) {
        holder.every(Ticks.seconds(2), () -> holder.entity().add(Common.HEALTH, artifact.strength()));
    }
}
