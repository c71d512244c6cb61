package dev.underway.trench.engine.view;

import dev.underway.api.Id;
import dev.underway.kit.upgrade.UpgradeInfo;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.trench.api.Blueprint;
import dev.underway.trench.api.Look;
import dev.underway.trench.api.OreSpec;
import dev.underway.trench.api.SubmarineSpec;
import dev.underway.trench.engine.terrain.Cell;
import dev.underway.trench.engine.world.World;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** How the content in play looks and what it is called. It changes only when mods or vehicles come and go. */
public record Chart(
        double cell,
        List<OreKind> ores,
        Map<Id, Look> creatures,
        Map<Id, Look> things,
        List<VehicleKind> vehicles,
        List<Part> parts,
        Map<Id, Media.Sprite> sprites,
        Map<String, String> sounds,
        Map<String, String> hud) {
    private static final int PLAIN_COLOUR = 0x9FD8E0;

    public static Chart of(World world, Media media) {
        Map<Id, Media.Sprite> sprites = new TreeMap<>();
        world.creatures()
                .kinds()
                .forEach((id, spec) -> media.sprite(id, spec.radius()).ifPresent(sprite -> sprites.put(id, sprite)));
        Map<Id, Look> creatures = new TreeMap<>();
        world.creatures().kinds().forEach((id, spec) -> creatures.put(id, spec.look()));
        Map<Id, SubmarineSpec> vehicles = new LinkedHashMap<>(world.fleet().kinds());
        world.fleet().all().forEach(craft -> vehicles.put(craft.entity().kind(), craft.spec()));
        return new Chart(
                Cell.SIZE,
                world.ores().entrySet().stream()
                        .map(ore -> OreKind.of(ore, media))
                        .toList(),
                creatures,
                world.rules().looks(),
                vehicles.entrySet().stream()
                        .map(kind -> VehicleKind.of(kind, media))
                        .toList(),
                world.kit().upgrades().all().stream()
                        .map(part -> Part.of(part, media))
                        .toList(),
                sprites,
                media.sounds(world.effects().all()),
                media.hud());
    }

    /** In the order of the terrain's letters. */
    public record OreKind(Id id, String name, int colour) {
        private static OreKind of(Map.Entry<Id, OreSpec> ore, Media media) {
            return new OreKind(
                    ore.getKey(),
                    media.text(ore.getKey(), "label", ore.getValue().name()),
                    ore.getValue().colour());
        }
    }

    /** A kind that can be boarded. */
    public record VehicleKind(Id id, String name, Blueprint blueprint) {
        private static VehicleKind of(Map.Entry<Id, SubmarineSpec> kind, Media media) {
            return new VehicleKind(
                    kind.getKey(),
                    media.text(kind.getKey(), "label", kind.getValue().name()),
                    kind.getValue().blueprint());
        }
    }

    /** An upgrade or an arm. */
    public record Part(Id id, String name, String description, String type, String icon, int colour) {
        private static Part of(UpgradeInfo info, Media media) {
            UpgradeSpec spec = info.spec();
            return new Part(
                    info.id(),
                    media.text(info.id(), "label", spec.name()),
                    media.text(info.id(), "description", spec.description()),
                    info.arm() ? "arm" : info.type().name().toLowerCase(Locale.ROOT),
                    Words.path(spec.icon().orElse("")),
                    spec.colour().orElse(PLAIN_COLOUR));
        }
    }
}
