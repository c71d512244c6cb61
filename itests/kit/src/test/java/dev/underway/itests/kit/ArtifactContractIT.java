package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.artifact.Artifacts;
import dev.underway.kit.artifact.Tier;
import java.util.List;

/** The contract, for a lasting artifact in a level. */
class ArtifactContractIT extends StintContract {
    ArtifactContractIT() {
        super(Feature.ARTIFACTS, "artifact", "Artifact");
    }

    @Override
    String probe() {
        return "public ArtifactSpec spec() { return ArtifactSpec.of(name, \"Probe\", \"For a test.\")$MORE; }"
                + hooks("activated", "deactivated", "ArtifactInfo artifact,");
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.THING);
        in.service(Artifacts.class).startLevel();
        in.service(Artifacts.class).take(entity, content, Tier.RARE);
        return entity;
    }

    @Override
    Object kept(TestGame in, Entity entity) {
        return in.service(Artifacts.class).held(entity);
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return in.service(Artifacts.class).held(entity).get(0).placeholder();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(kept(in, entity), in.service(Artifacts.class).all());
    }
}
