package dev.underway.artifacts;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.Result;
import dev.underway.kit.artifact.Artifact;
import dev.underway.kit.artifact.ArtifactInfo;
import dev.underway.kit.artifact.ArtifactSpec;
import dev.underway.kit.artifact.ArtifactType;
import dev.underway.kit.artifact.Artifacts;
import dev.underway.kit.artifact.Tier;
import dev.underway.kit.mutator.Mutators;
import dev.underway.shared.stint.Blanket;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Refusals;
import dev.underway.shared.stint.Roster;
import dev.underway.shared.stint.Stints;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The artifacts in play, those that entities hold, and which of them act. */
final class Trove implements Stints.Rules<Artifact> {
    /** The state of the world. */
    record Whereabouts(boolean inLevel) {}

    /** One that is held. Its entity's state is what it was when its mod was last there. */
    record Held(Entity entity, Entity holder) implements Roster.Member {}

    private final Entities entities;
    private final State<Whereabouts> whereabouts;
    private final EntityState<ArtifactInfo> saved;
    private final Roster<Held> roster;
    private final Stints<Artifact> stints;

    Trove(Platform platform, Mod mod) {
        entities = platform.entities();
        whereabouts = mod.state(StateSpec.of("whereabouts", new Whereabouts(false)));
        saved = mod.entityState(
                StateSpec.of("held", ArtifactSpec.of("none", "", "").at(Artifacts.HELD, Tier.COMMON)));
        roster = new Roster<>(
                platform,
                mod,
                entity -> entity.parent().filter(holder -> saved.has(entity)).map(holder -> new Held(entity, holder)));
        stints = new Stints<>(platform, this);
        roster.followMoves(mod, stints);
        stints.open(mod, Artifact.class, "artifact");
    }

    @Override
    public List<Id> wantedBy(Entity entity) {
        if (roster.get(entity) == null) {
            return List.of();
        }
        ArtifactInfo artifact = info(entity);
        return (artifact.type() != ArtifactType.MAP) == whereabouts.get().inLevel()
                ? List.of(artifact.id())
                : List.of();
    }

    @Override
    public Entity target(Entity entity) {
        return Objects.requireNonNull(roster.get(entity)).holder();
    }

    @Override
    public Order layer() {
        return Mutators.LAYER;
    }

    @Override
    public void start(Artifact artifact, Bound<Artifact> stint) {
        ArtifactInfo info = info(stint.holder());
        UnaryOperator<Stats> boost = stats -> artifact.boost(stats, info.strength());
        spec(stint.content())
                .boosts()
                .ifPresentOrElse(kinds -> Blanket.spread(stint, entities, kinds, boost), () -> stint.modify(boost));
        artifact.activated(info, stint);
    }

    @Override
    public void stop(Artifact artifact, Bound<Artifact> stint) {
        artifact.deactivated(info(stint.holder()), stint);
    }

    @Override
    public void changed() {
        for (Held held : roster.all()) {
            ArtifactInfo now = info(held.entity());
            if (!now.placeholder()) {
                saved.set(held.entity(), now);
            }
        }
    }

    List<ArtifactInfo> all() {
        return stints.all().stream()
                .flatMap(artifact -> spec(artifact).tiers().stream()
                        .map(tier -> spec(artifact).at(artifact.id(), tier)))
                .toList();
    }

    List<ArtifactInfo> held(Entity holder) {
        return roster.under(holder).stream().map(held -> info(held.entity())).toList();
    }

    Result take(Entity holder, Id artifact, Tier tier) {
        ArtifactSpec spec = stints.find(artifact).map(Trove::spec).orElse(null);
        if (spec == null) {
            return Refusals.unknown("an artifact", artifact);
        } else if (!stints.present(holder)) {
            return Refusals.removed(holder);
        } else if (!spec.tiers().contains(tier)) {
            return Result.refused("The artifact " + artifact + " has no " + tier.label() + " tier. It comes as "
                    + spec.tiers().stream().map(Tier::label).collect(Collectors.joining(" or ")) + ".");
        }
        Entity entity = entities.adopt(Artifacts.HELD, null, holder);
        saved.set(entity, spec.at(artifact, tier));
        roster.admit(entity);
        stints.match(entity, Cause.PLAY);
        return Result.DONE;
    }

    Optional<Held> oldest(Entity holder, Id artifact) {
        return roster.under(holder).stream()
                .filter(held -> stints.present(held.entity())
                        && saved.get(held.entity()).id().equals(artifact))
                .findFirst();
    }

    /** A temporary artifact is used up only by a level at whose end it acts, so a placeholder stays. */
    void inLevel(boolean value) {
        if (whereabouts.get().inLevel() == value) {
            return;
        }
        List<Held> acting = roster.all().stream()
                .filter(held -> !stints.of(held.entity()).isEmpty())
                .toList();
        whereabouts.set(new Whereabouts(value));
        for (Held held : acting) {
            if (!value && info(held.entity()).type() == ArtifactType.TEMPORARY) {
                held.entity().remove();
            } else {
                stints.match(held.entity(), Cause.PLAY);
            }
        }
        roster.all().forEach(held -> stints.match(held.entity(), Cause.PLAY));
    }

    private ArtifactInfo info(Entity entity) {
        ArtifactInfo last = saved.get(entity);
        return stints.find(last.id())
                .map(artifact -> spec(artifact).at(last.id(), last.tier()))
                .orElseGet(() -> new ArtifactInfo(
                        last.id(),
                        last.tier(),
                        last.type(),
                        last.name(),
                        last.description(),
                        last.icon(),
                        last.strength(),
                        true));
    }

    private static ArtifactSpec spec(Extension<Artifact> artifact) {
        return (ArtifactSpec) artifact.spec();
    }
}
