package dev.underway.artifacts;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.kit.Result;
import dev.underway.kit.artifact.ArtifactInfo;
import dev.underway.kit.artifact.Artifacts;
import dev.underway.kit.artifact.Tier;
import dev.underway.shared.chance.Weighted;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Artifacts} service. */
@Component(immediate = true)
public final class ArtifactSystem implements Artifacts {
    private final Mod mod;
    private final Trove trove;

    @Activate
    public ArtifactSystem(@Reference Platform platform, @Reference Mod mod) {
        this.mod = mod;
        trove = new Trove(platform, mod);
    }

    @Override
    public List<ArtifactInfo> all() {
        return trove.all();
    }

    @Override
    public List<ArtifactInfo> offer(Entity holder, int count) {
        Set<Id> held = held(holder).stream().map(ArtifactInfo::id).collect(Collectors.toSet());
        List<ArtifactInfo> pool = new ArrayList<>(all());
        pool.removeIf(artifact -> held.contains(artifact.id()));
        List<ArtifactInfo> offer = new ArrayList<>();
        while (offer.size() < count && !pool.isEmpty()) {
            ArtifactInfo drawn = Weighted.pick(pool, ArtifactSystem::weight, mod.random("offer"))
                    .orElseThrow();
            offer.add(drawn);
            pool.removeIf(artifact -> artifact.id().equals(drawn.id()));
        }
        return List.copyOf(offer);
    }

    @Override
    public Result take(Entity holder, Id artifact, Tier tier) {
        return trove.take(holder, artifact, tier);
    }

    @Override
    public Result discard(Entity holder, Id artifact) {
        Optional<Trove.Held> oldest = trove.oldest(holder, artifact);
        oldest.ifPresent(held -> held.entity().remove());
        return oldest.isPresent()
                ? Result.DONE
                : Result.refused("The " + holder.kind() + " " + holder.id() + " holds no artifact " + artifact + ".");
    }

    @Override
    public List<ArtifactInfo> held(Entity holder) {
        return trove.held(holder);
    }

    @Override
    public void startLevel() {
        trove.inLevel(true);
    }

    @Override
    public void endLevel() {
        trove.inLevel(false);
    }

    private static double weight(ArtifactInfo artifact) {
        return switch (artifact.tier()) {
            case COMMON -> 6;
            case RARE -> 3;
            case LEGENDARY -> 1;
        };
    }
}
