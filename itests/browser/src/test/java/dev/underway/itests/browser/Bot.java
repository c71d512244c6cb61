package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.host.Platform;
import dev.underway.embed.Underway;
import dev.underway.kit.item.Inventory;
import dev.underway.kit.item.Items;
import dev.underway.trench.api.Controls;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Plays a run of Trench from the briefing to the prize, as the game's goals tell a new player to. */
final class Bot {
    private final Platform platform;
    private final Sea sea;
    private final Items items;
    private final Controls controls;
    private final Helmsman helm;

    Bot(Underway mods, Runnable betweenMoves) {
        platform = mods.platform();
        sea = mods.service(Sea.class);
        items = mods.service(Items.class);
        controls = mods.service(Controls.class);
        helm = new Helmsman(mods, betweenMoves);
    }

    void play() {
        pick("briefing", "trench:prospector/choose", "trench:double-hull/pack", "dive");
        pick("hold", "trench:barbs/fit");
        helm.hover(1);
        explore(30, 195, Map.of("copper", 8, "quartz", 3));
        pick("research", "trench:pressure-hulls/buy");
        refit("gorge");

        explore(215, 405, Map.of("amethyst", 4, "quartz", 4));
        pick("research", "trench:abyssal-alloys/buy");
        refit("abyss");

        brewResin();
        helm.cruise(600);
        pick("lab", "flask/draw", "syringe/self");
        salvage(600, 640);
        helm.cruise(0);
    }

    private void explore(double top, double bottom, Map<String, Integer> wanted) {
        for (double depth = top; depth < bottom; depth += 30) {
            helm.cruise(depth);
            double end = Math.min(bottom, depth + 30);
            salvage(depth, end);
            for (int tries = 0; tries < 3 && platform.call(() -> lacks(wanted)); tries++) {
                mine(depth, end);
            }
        }
    }

    private boolean lacks(Map<String, Integer> wanted) {
        Inventory hold = items.inventory(sea.piloted().orElseThrow());
        return wanted.entrySet().stream().anyMatch(ore -> hold.count(Id.of("trench:" + ore.getKey())) < ore.getValue());
    }

    private void mine(double top, double bottom) {
        platform.call(() -> sea.ore(helm.position(), 30).stream()
                        .filter(cell -> cell.y() >= top && cell.y() < bottom)
                        .min(Comparator.comparingDouble(helm.position()::distance)))
                .ifPresent(cell -> {
                    helm.approach(
                            cell,
                            8,
                            () -> helm.position().distance(cell) < 5
                                    || sea.ore(cell, 0.1).isEmpty());
                    Helmsman.attempt(() -> controls.ability("trench:crack"));
                    helm.approach(cell, 4, () -> sea.ore(cell, 0.1).isEmpty());
                });
    }

    private void salvage(double top, double bottom) {
        List<Vec> wrecks = platform.call(() -> sea.things(helm.fairway(top), 80).stream()
                .filter(thing -> !thing.kind().name().startsWith("flying"))
                .map(thing -> sea.body(thing).position())
                .filter(place -> place.y() >= top && place.y() < bottom)
                .toList());
        for (Vec wreck : wrecks) {
            helm.cruise(wreck.y());
            helm.approach(wreck, 8, () -> helm.position().distance(wreck) < 6);
            for (int thing = 0; thing < 2; thing++) {
                Helmsman.attempt(controls::interact);
                controls.menu("interaction").stream().findFirst().ifPresent(action -> pick("interaction", action));
            }
        }
    }

    private void refit(String hull) {
        helm.cruise(0);
        helm.hover(1);
        while (controls.menu("artifact").isEmpty()) {
            assertThat(platform.now()).as("ticks until the dock opens").isLessThan(100_000);
            helm.hover(1);
        }
        pick("artifact", controls.menu("artifact").get(0));
        pick("fabricator", "trench:make-" + hull + "-hull/craft");
        helm.hover(6);
    }

    private void brewResin() {
        pick("lab", "trench:brine/distil", "trench:kelp-oil/distil");
    }

    private void pick(String menu, String... actions) {
        Stream.of(actions).forEach(action -> controls.pick(menu, action));
    }
}
