package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.kit.Common;
import dev.underway.kit.craft.Crafting;
import dev.underway.kit.item.Inventory;
import dev.underway.kit.item.Items;
import dev.underway.kit.prefab.Instance;
import dev.underway.kit.prefab.Prefabs;
import dev.underway.kit.space.Transform;
import dev.underway.kit.unlock.Unlocks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Items, recipes, unlocks and prefabs from a mod with no code, and what becomes of them when it is renamed. */
class KitDefsIT extends KitTest {
    private static final String DEFS = """
    <Defs>
      <ItemDef><defName>kelp</defName><label>Kelp</label><stacksTo>9</stacksTo><startingCount>3</startingCount>
        <food><health>5</health></food><limits><li>NO_DROP</li></limits></ItemDef>
      <ItemDef><defName>knife</defName><label>Knife</label><tool><purpose>cutting</purpose><power>2</power></tool></ItemDef>
      <RecipeDef><defName>whittle</defName><makes>knife</makes><time>1s</time></RecipeDef>
      <RecipeDef><defName>binding</defName><extending>whittle</extending><ingredients><kelp>2</kelp></ingredients></RecipeDef>
      <UnlockDef><defName>fins</defName><label>Fins</label><cost>1</cost>
        <stats><li stat="underway:speed" times="2"/></stats></UnlockDef>
      <PrefabDef><defName>lamp</defName><values><lit>true</lit><range>2.5</range><colour>red</colour></values></PrefabDef>
      <PrefabDef><defName>blue-lamp</defName><base>lamp</base><values><colour>blue</colour></values></PrefabDef>
      <PrefabDef><defName>buoy</defName>
        <children><li><name>top</name><prefab>blue-lamp</prefab><y>3</y></li></children></PrefabDef>
    </Defs>""";

    KitDefsIT() {
        super(Feature.CRAFTING, Feature.WEAPONS);
    }

    private Path mod(String id, String more, String defs) throws IOException {
        Path mod = folder.resolve(id);
        Files.writeString(Files.createDirectories(mod.resolve("defs")).resolve("all.xml"), defs);
        Files.writeString(mod.resolve("mod.json"), "{\"id\": \"" + id + "\", \"version\": \"1.0.0\"" + more + "}");
        return mod;
    }

    @Test
    void whatWasInProgressGoesOnUnderARenamedModsIds() throws IOException {
        game.install(mod("old", "", DEFS));
        Entity before = game.spawn(TestGame.SCOUT);
        game.service(Items.class).inventory(before).give(Id.of("old:kelp"));
        game.service(Unlocks.class).of(before).grant(Id.of("old:fins"));
        game.service(Prefabs.class).apply(Id.of("old:buoy"), before, Transform.at(1, 1));
        game.service(Crafting.class).start(before, Id.of("old:whittle"), Crafting.FABRICATOR);
        game.play(30);
        Data save = game.platform.save();
        game.remove("old");
        game.install(mod("reef", ", \"renames\": {\"old:*\": \"*\"}", DEFS));
        game.load(save);
        game.play(30);

        Entity actor = game.again(before);
        Inventory inventory = game.service(Items.class).inventory(actor);
        assertThat(inventory.count(Id.of("reef:kelp"))).isEqualTo(1);
        assertThat(inventory.tool("cutting")).isPresent();
        assertThat(inventory.stacks().get(0).drop().done()).isFalse();
        actor.set(Common.HEALTH, 1);
        inventory.stacks().get(0).use();
        assertThat(List.of(actor.get(Common.HEALTH), actor.get(Common.SPEED))).containsExactly(6.0, 20.0);
        Instance lamp = game.service(Prefabs.class)
                .instance(actor)
                .flatMap(buoy -> buoy.child("top"))
                .orElseThrow();
        assertThat(lamp.values()).isEqualTo(Data.of(Map.of("lit", true, "range", 2.5, "colour", "blue")));
        assertThat(lamp.world()).isEqualTo(Transform.at(1, 4));
    }

    @Test
    void aPatchThatMakesACycleIsRefusedInPlainWordsAndThePatchedModRunsOn() throws IOException {
        game.install(mod("reef", "", DEFS));
        Path patcher = mod("knot", "", "<Defs/>");
        Files.writeString(Files.createDirectories(patcher.resolve("patches")).resolve("knot.xml"), """
    <Patches>
      <Replace xpath="/Defs/*[@id='reef:blue-lamp']/base"><base>reef:buoy</base></Replace>
    </Patches>""");

        assertThat(game.refusal(patcher))
                .contains("knot 1.0.0", "reef:blue-lamp -> reef:buoy -> reef:blue-lamp", "Take one of those links out.")
                .doesNotContain("threw");
        assertThat(game.service(Prefabs.class)
                        .find(Id.of("reef:blue-lamp"))
                        .orElseThrow()
                        .values()
                        .flag("lit"))
                .isTrue();
    }

    @Test
    void defsThatMakeNoSenseAreRefusedWithTheCause() throws IOException {
        Map<String, String> causes = Map.of(
                "<ItemDef><defName>a</defName><label>A</label><quest>q</quest><food><health>1</health></food></ItemDef>",
                        "of one kind",
                "<ItemDef><defName>a</defName><label>A</label><stacksTo>2</stacksTo><charges>2</charges></ItemDef>",
                        "Leave out stacksTo",
                "<ItemDef><defName>a</defName><label>A</label><stacksTo>0</stacksTo></ItemDef>",
                        "stacksTo to be 1 or more",
                "<RecipeDef><defName>a</defName></RecipeDef>", "either makes or extending",
                "<TabDef><defName>a</defName><label>A</label><under>a</under></TabDef>",
                        "hold each other: bad:a -> bad:a",
                "<AttachmentDef><defName>a</defName><label>A</label></AttachmentDef>", "a mountPoint or a base",
                "<AttachmentDef><defName>a</defName><label>A</label><base>a</base></AttachmentDef>",
                        "variants of each other");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            assertThat(game.refusal(mod("bad", "", "<Defs>" + cause.getKey() + "</Defs>")))
                    .contains("bad 1.0.0", cause.getValue());
        }
    }
}
