package dev.underway.trench.engine.view;

import dev.underway.api.Id;
import dev.underway.api.host.Platform;
import dev.underway.api.mods.ContentInfo;
import dev.underway.trench.engine.world.World;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What {@code game:state} shows. */
public record Summary(
        long tick,
        long seed,
        boolean paused,
        DiveState dive,
        @Nullable Dashboard vehicle,
        List<ContentInfo> modules,
        Map<String, Integer> counts,
        Map<Id, Integer> creatures) {

    public static Summary of(World world, Media media, Platform platform, boolean paused) {
        Frame frame =
                Frame.of(world, platform.now(), paused).seenBy(world.divers().local(), world, media);
        Map<Id, Integer> creatures = new TreeMap<>();
        frame.creatures().forEach(creature -> creatures.merge(creature.kind(), 1, Integer::sum));
        return new Summary(
                frame.tick(),
                platform.seed(),
                paused,
                frame.dive(),
                frame.dashboard(),
                platform.mods().content().stream()
                        .filter(content -> content.kind().equals("module"))
                        .toList(),
                new TreeMap<>(Map.of(
                        "entities",
                        platform.entities().all().size(),
                        "vehicles",
                        frame.vehicles().size(),
                        "creatures",
                        frame.creatures().size(),
                        "things",
                        frame.things().size(),
                        "shots",
                        frame.shots().size(),
                        "effects",
                        frame.effects().size())),
                creatures);
    }
}
