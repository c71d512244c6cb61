package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.Common;
import dev.underway.kit.Result;
import dev.underway.kit.craft.Crafting;
import dev.underway.kit.craft.RecipeInfo;
import dev.underway.kit.craft.TabInfo;
import dev.underway.kit.interaction.Button;
import dev.underway.kit.interaction.Interactions;
import dev.underway.kit.interaction.Session;
import dev.underway.kit.item.Inventory;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Items;
import dev.underway.kit.prefab.Prefabs;
import dev.underway.kit.space.Point;
import dev.underway.kit.space.Transform;
import dev.underway.kit.unlock.Research;
import dev.underway.kit.unlock.UnlockInfo;
import dev.underway.kit.unlock.Unlocks;
import dev.underway.kit.weapon.Hit;
import dev.underway.kit.weapon.Launched;
import dev.underway.kit.weapon.Shot;
import dev.underway.kit.weapon.Weapons;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Plays the example mod, most of which is defs. The pages under docs/kit quote the game's side from here. */
class SalvageIT extends SharedGameTest {
    private static final Id SCRAP = Id.of("salvage-kit:scrap");

    SalvageIT() {
        super(Feature.CRAFTING, Feature.WEAPONS, Feature.INTERACTIONS);
    }

    @Override
    Path mod() {
        return Path.of("../../mod-bundles/examples/salvage-kit/target/salvage-kit-0.1.0.jar")
                .toAbsolutePath()
                .normalize();
    }

    @Test
    void aCrateIsPriedOpenForScrap() {
        Prefabs prefabs = game.service(Prefabs.class);
        Entity crate =
                prefabs.spawn(Id.of("salvage-kit:crate"), Transform.at(4, 90)).orElseThrow();
        game.play(1);

        Session session = game.service(Interactions.class).begin(actor, crate, true);
        List<Button> menu = session.buttons();
        session.press(menu.get(0).id());

        assertThat(menu).containsExactly(Button.of("pry", "Pry open").extra("4 scrap"));
        assertThat(inventory().count(SCRAP)).isEqualTo(4);
        assertThat(session.open()).isFalse();
    }

    @Test
    void scrapBecomesAPatchKitAndAPlate() {
        Inventory hold = game.service(Items.class).inventory(actor);
        hold.give(SCRAP, 6);

        Crafting crafting = game.service(Crafting.class);
        List<TabInfo> tabs = crafting.tree(actor, Crafting.FABRICATOR);
        crafting.start(actor, Id.of("salvage-kit:make-patch-kit"), Crafting.FABRICATOR);

        assertThat(tabs.get(0).recipes())
                .extracting(RecipeInfo::name)
                .containsExactly("Hull plate", "Patch kit", "Scrap gun");
        assertThat(actor.get(Common.SPEED)).isEqualTo(5);
        game.play(180);
        crafting.start(actor, Id.of("salvage-kit:make-hull-plate"), Crafting.FABRICATOR);
        game.play(180);
        actor.set(Common.HEALTH, 90);
        hold.stacks().get(1).wear(true);
        hold.stacks().get(0).use();
        assertThat(actor.get(Common.HEALTH)).isEqualTo(120);
    }

    @Test
    void researchOpensAGunThatLeechesEnergy() {
        Research research = game.service(Unlocks.class).of(actor);
        research.earn(3);
        research.buy(Id.of("salvage-kit:lean-burn"));
        List<UnlockInfo> menu = research.menu("research");

        assertThat(menu.get(0).opens()).containsExactly(Id.of("salvage-kit:scrap-gun"));
        assertThat(menu.get(0).buyable()).isEqualTo(Result.DONE);
        assertThat(actor.get(Common.MAX_ENERGY)).isEqualTo(60);
        ItemStack gun = give("salvage-kit:scrap-gun");
        give("salvage-kit:scrap");
        actor.set(Common.ENERGY, 0);
        List<Shot> flying = new ArrayList<>();
        Entity fish = game.spawn(TestGame.THING);

        Weapons weapons = game.service(Weapons.class);
        game.platform.game().on(Launched.class, launched -> flying.add(launched.shot()));
        weapons.connect(gun.entity(), Id.of("salvage-kit:greedy-coil"));
        weapons.fire(gun, Transform.at(0, 0).facing(0));
        game.play(1);
        weapons.hit(flying.get(0), new Hit(Point.of(9, 0), Point.of(1, 0), Optional.of(fish), Point.of(-1, 0)));

        assertThat(actor.get(Common.ENERGY)).isEqualTo(6);
        Entity slug = flying.get(0).projectile().orElseThrow();
        game.play(119);
        assertThat(slug.alive()).isTrue();
        game.play(1);
        assertThat(slug.alive()).isFalse();
    }
}
