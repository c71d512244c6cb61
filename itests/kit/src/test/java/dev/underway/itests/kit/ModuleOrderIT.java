package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.module.Construct;
import dev.underway.kit.module.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The steps of a module's life. "every" is for every construct; "main" is main-only, and would otherwise go first. */
class ModuleOrderIT extends KitTest {
    private static final List<String> LINKING = List.of(
            "every ship created []",
            "every turret created []",
            "main ship created []",
            "every ship before []",
            "every turret before []",
            "main ship before []",
            "every ship after [hull]",
            "every turret after [gun]",
            "main ship after [hull, gun]",
            "every ship linked",
            "main ship linked",
            "every ship done",
            "main ship done");

    ModuleOrderIT() {
        super(Feature.MODULES);
    }

    private static String module(String name, String spec) {
        return Source.component(name, "ModuleProvider", """
                String name = getClass().getSimpleName().toLowerCase(Locale.ROOT);
                public ModuleSpec spec() { return ModuleSpec.of(name)$SPEC; }
                public ConstructModule create(Site site) {
                    String who = name + " " + site.entity().kind().name();
                    say(who, "created", blocks(site));
                    return new ConstructModule() {
                        public void linkBeforeBlocks() { say(who, "before", blocks(site)); }
                        public void linkAfterBlocks() { say(who, "after", blocks(site)); }
                        public void everythingLinked() { say(who, "linked"); }
                        public void afterEverythingLinked() { say(who, "done"); }
                        public void blockAdded(Entity block) { say(who, "+" + block.kind().name()); }
                        public void blockRemoved(Entity block) { say(who, "-" + block.kind().name()); }
                        public void cleanUp() { say(who, "clean", site.cause()); }
                    };
                }
                List<String> blocks(Site site) { return site.blocks().stream().map(b -> b.kind().name()).toList(); }
                """.replace("$SPEC", spec));
    }

    private static Path yard(int version) {
        return Source.mod("yard", version, module("Every", ""), module("Main", ".mainOnly(true).priority(9)"));
    }

    @Test
    void eachStepIsTakenByEveryModuleBeforeTheNextAndMainOnlyOnesGoLast() {
        game.install(yard(1));

        ship();

        assertThat(game.heard()).isEqualTo(LINKING);
    }

    @Test
    void aModuleThatArrivesDuringPlayIsTakenThroughTheSameOrderOnEveryConstruct() {
        ship();
        ship();

        game.install(yard(1));

        assertThat(game.heard())
                .isEqualTo(Stream.concat(LINKING.stream(), LINKING.stream()).toList());
    }

    @Test
    void aSwapAndALoadCleanUpAndThenLinkInTheSameOrder() {
        ready();

        game.install(yard(2));
        assertThat(game.heard())
                .isEqualTo(Stream.concat(cleaning("SWAP").stream(), LINKING.stream())
                        .toList());
        game.saveAndLoad();
        assertThat(game.heard())
                .isEqualTo(Stream.concat(cleaning("LOAD").stream(), LINKING.stream())
                        .toList());
    }

    @Test
    void theArrivalOfAnotherModuleLeavesTheOthersAlone() {
        ready();

        game.install(Source.mod("extra", 1, module("Extra", ".mainOnly(true)")));

        assertThat(game.heard()).hasSize(5).allMatch(line -> line.startsWith("extra ship"));
    }

    @Test
    void blocksAreReportedAsTheyAreAddedAndRemoved() {
        Construct ship = ready();
        Entity fin = thing("fin");

        ship.add(fin);
        ship.add(fin);
        assertThat(fin.parent()).contains(ship.entity());
        fin.remove();

        assertThat(game.heard())
                .containsExactly("every ship +fin", "main ship +fin", "every ship -fin", "main ship -fin");
        assertThat(ship.blocks()).hasSize(1);
    }

    @Test
    void aBlockThatMovesLeavesOneConstructBeforeItJoinsTheOther() {
        Construct ship = ready();

        ship.subConstructs().get(0).add(ship.blocks().get(0));

        assertThat(game.heard())
                .containsExactly("every ship -hull", "main ship -hull", "every turret +hull", "main ship +hull");
    }

    @Test
    void cleanUpComesAtTheEndAndNoBlockIsReportedAfterIt() {
        Construct ship = ready();

        ship.entity().remove();

        assertThat(game.heard()).isEqualTo(cleaning("PLAY"));
        assertThat(game.modules().construct(ship.entity())).isEmpty();
        assertThat(game.platform.entities().all()).isEmpty();
    }

    @Test
    void aSubConstructMayComeAndGoDuringPlay() {
        Construct ship = ready();

        Construct piston = ship.attach(Layout.of(thing("piston"), List.of(thing("rod"))));
        assertThat(piston.main()).isSameAs(ship);
        piston.entity().remove();

        assertThat(game.heard())
                .containsExactly(
                        "every piston created []",
                        "every piston before []",
                        "every piston after [rod]",
                        "main ship +rod",
                        "every piston clean PLAY",
                        "main ship -rod");
        assertThat(ship.subConstructs()).hasSize(1);
    }

    @Test
    void aBlockThatAHookAddsWhileLinkingIsSeenOnceByEachModule() {
        game.install(yard(1));
        Entity ship = thing("ship");
        game.inside(
                "every ship after []",
                () -> game.modules().construct(ship).orElseThrow().add(thing("fin")));

        game.modules().assemble(Layout.of(ship, List.of()));

        assertThat(game.heard())
                .endsWith("main ship done", "every ship +fin")
                .filteredOn(line -> line.contains("fin"))
                .containsExactly("main ship after [fin]", "every ship +fin");
    }

    @Test
    void aBlockThatAHookRemovesAsItIsAddedIsAddedForAllBeforeItIsRemovedForAny() {
        Construct ship = ready();
        Entity fin = thing("fin");
        game.inside("every ship +fin", fin::remove);

        ship.add(fin);

        assertThat(game.heard())
                .containsExactly("every ship +fin", "main ship +fin", "every ship -fin", "main ship -fin");
    }

    @Test
    void aConstructThatAHookRemovesWhileLinkingIsLinkedNoFurther() {
        game.install(yard(1));
        Entity ship = thing("ship");
        game.inside("every ship before []", ship::remove);

        game.modules().assemble(Layout.of(ship, List.of()));

        assertThat(game.heard()).endsWith("every ship before []", "every ship clean PLAY", "main ship clean PLAY");
    }

    @Test
    void aLayoutThatCannotBeBuiltIsRefusedBeforeAnythingChanges() {
        Construct ship = ready();
        Entity raft = thing("raft");
        Entity plank = thing("plank");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> game.modules().assemble(Layout.of(raft, List.of(plank, plank))))
                .withMessageContaining("named twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> game.modules()
                        .assemble(Layout.of(raft, List.of(plank, ship.blocks().get(0)))))
                .withMessageContaining("in a construct already");

        assertThat(plank.parent()).isEmpty();
        assertThat(game.heard()).isEmpty();
    }

    private static List<String> cleaning(String cause) {
        return List.of("every ship clean " + cause, "every turret clean " + cause, "main ship clean " + cause);
    }

    private Construct ready() {
        game.install(yard(1));
        Construct ship = ship();
        game.heard();
        return ship;
    }

    private Construct ship() {
        Layout turret = Layout.of(thing("turret"), List.of(thing("gun")));
        return game.modules().assemble(Layout.of(thing("ship"), List.of(thing("hull")), turret));
    }

    private Entity thing(String name) {
        return game.spawn(Id.of("game:" + name));
    }
}
