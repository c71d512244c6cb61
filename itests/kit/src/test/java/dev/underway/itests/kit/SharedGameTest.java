package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.kit.Result;
import dev.underway.kit.item.Inventory;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Items;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One game for all the tests of a class, with the mod {@code t}. Each test starts in an empty world. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class SharedGameTest {
    TestGame game;
    Entity actor;

    private final Feature[] features;
    private Data empty;

    SharedGameTest(Feature... features) {
        this.features = features;
    }

    abstract Path mod();

    @BeforeAll
    final void startGame(@TempDir Path home) {
        game = new TestGame(home, features);
        game.install(mod());
        empty = game.platform.save();
    }

    @BeforeEach
    final void emptyWorld() {
        game.load(empty);
        game.heard();
        actor = game.spawn(TestGame.SCOUT);
    }

    @AfterAll
    final void stopGame() {
        game.close();
    }

    static Id t(String name) {
        return Id.within("t", name);
    }

    /** A component that provides these contents, each written as an expression. */
    static String family(String members) {
        return family(members, "");
    }

    /** The same, with methods that the expressions use. */
    static String family(String members, String methods) {
        return Source.component(
                "All", "Family", "public List<Content> members() { return List.of(" + members + "); }" + methods + """
    Item item(ItemSpec spec) { return () -> spec; }
    ItemSpec named(String id) { return ItemSpec.of(id, id, ""); }
    Recipe recipe(RecipeSpec spec) { return () -> spec; }
    Tab tab(TabSpec spec) { return () -> spec; }
    Unlock unlock(UnlockSpec spec) { return () -> spec; }
    UnlockSpec node(String id) { return UnlockSpec.of(id, id, ""); }
    Upgrade upgrade(UpgradeSpec spec) { return () -> spec; }
    Prefab prefab(PrefabSpec spec) { return () -> spec; }
    Attachment attachment(AttachmentSpec spec) { return () -> spec; }
                        Ability ability(AbilitySpec spec) { return () -> spec; }
                        Modifier modifier(ModifierSpec spec) { return () -> spec; }
                        Artifact artifact(ArtifactSpec spec) { return () -> spec; }
                        Disaster disaster(DisasterSpec spec) { return () -> spec; }
                        Liquid liquid(LiquidSpec spec) { return () -> spec; }
                        Mixer mixer(MixerSpec spec) { return () -> spec; }""");
    }

    final Inventory inventory() {
        return game.service(Items.class).inventory(actor);
    }

    /** Gives the actor an item's starting count, and returns the newest stack. */
    final ItemStack give(String item) {
        assertThat(inventory().give(t(item))).isEqualTo(Result.DONE);
        List<ItemStack> stacks = inventory().stacks();
        return stacks.get(stacks.size() - 1);
    }
}
