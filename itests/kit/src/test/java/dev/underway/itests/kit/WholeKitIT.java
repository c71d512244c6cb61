package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.ContentInfo;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.arm.Side;
import dev.underway.kit.module.Layout;
import dev.underway.kit.mutator.Application;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.Vehicle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The four systems in one mod, using each other. */
class WholeKitIT extends KitTest {
    private static final String DRAG = Source.component("Drag", "StatMutator<NoData>", """
            public MutatorSpec<NoData> spec() { return MutatorSpec.of("drag"); }
            public Stats mutate(Stats base, Stats soFar, NoData none) { return soFar.times(SPEED, 0.5); }""");
    private static final String PLANT = Source.component("Plant", "ModuleProvider", """
            public ModuleSpec spec() { return ModuleSpec.of("plant").provides(Power.class); }
            public ConstructModule create(Site site) {
                site.every(Ticks.of(4), () -> site.entity().add(ENERGY, 1));
                return new Core();
            }
            class Core implements ConstructModule, Power { public String source() { return "plant"; } }""");

    WholeKitIT() {
        super(Feature.values());
    }

    private static Path all(int version) {
        return Source.mod(
                "all",
                version,
                Source.part("Torpedo", "Arm", ".energy(2).cooldown(Ticks.of(6))", """
                        @Reference Mutators mutators;
                        public void added(Mount mount) { mutators.apply(mount.vehicle(), Id.of("all:drag")); }
                        public void removed(Mount mount) { mutators.remove(mount.vehicle(), Id.of("all:drag")); }
                        public Use down(Hand hand) {
                            if (hand.cause() != Cause.PLAY) return Use.REFUSED;
                            mutators.apply(hand.vehicle(), Id.of("all:rush"));
                            return Use.DONE;
                        }"""),
                Source.part("Boost", "ChargeableUpgrade", ".energy(3).cooldown(Ticks.of(2))", """
                        @Reference Modules modules;
                        public void added(Mount mount) {
                            if (mount.cause() != Cause.PLAY) {
                                say(modules.construct(mount.vehicle()).orElseThrow().module(Power.class).mod());
                            }
                        }
                        public Use released(Mount mount, double charge) {
                            mount.vehicle().add(ORE, charge * mount.vehicle().get(SPEED));
                            return Use.DONE;
                        }"""),
                Source.part("Sieve", "ToggleableUpgrade", ".energy(1).interval(Ticks.of(3))", """
                        public void switchedOn(Mount on) {
                            on.modify(stats -> stats.plus(SPEED, -1));
                            on.every(Ticks.of(5), () -> on.vehicle().add(ORE, on.vehicle().get(SPEED)));
                        }"""),
                DRAG,
                Source.component("Rush", "StatMutator<NoData>", """
                        public MutatorSpec<NoData> spec() {
                            return MutatorSpec.of("rush").unique(false).saved(true).lasts(Ticks.of(20));
                        }
                        public Stats mutate(Stats base, Stats soFar, NoData none) { return soFar.plus(SPEED, 3); }"""),
                PLANT);
    }

    @Test
    void anArmMayApplyItsModsMutatorInTheSwapThatBringsBoth() {
        Vehicle vehicle = launch(game);

        game.install(all(2));

        assertThat(vehicle.entity().get(Sub.SPEED)).isEqualTo(5);
        assertThat(game.platform.mods().leaks()).isEmpty();
    }

    @Test
    void anUpgradeFindsTheModulesLinkedAfterASwapAndALoad() {
        launch(game);

        game.install(all(2));
        game.saveAndLoad();

        assertThat(game.heard()).containsExactly("Optional[all]", "Optional[all]");
    }

    @Test
    void anIdleTickWithTheWholeKitAtWorkAllocatesNothing() {
        Vehicle vehicle = launch(game);
        game.mutators()
                .apply(vehicle.entity(), Application.of(Id.of("all:rush")).lasts(Ticks.of(1000)));
        vehicle.slot("a").press();
        vehicle.slot("b").press();
        vehicle.arm(Side.LEFT).press();
        game.play(130);
        double ore = vehicle.entity().get(Sub.ORE);

        assertThat(game.garbage()).isZero();
        assertThat(vehicle.entity().get(Sub.ORE)).isGreaterThan(ore);
    }

    @ParameterizedTest
    @CsvSource({"UPGRADES, arm", "MODULES, module", "MUTATORS, mutator"})
    void contentOfAPartThatTheGameLeavesOutIsIgnored(Feature only, String kind) {
        try (TestGame small = new TestGame(folder.resolve("small"), only)) {
            small.install(Source.mod("mixed", 1, Source.part("Claw", "Arm", "", ""), DRAG, PLANT));

            assertThat(small.platform.mods().content())
                    .extracting(ContentInfo::kind)
                    .containsExactly(kind);
        }
    }

    @Test
    void whoeverAsksForAPartThatTheGameLeavesOutIsToldWhich() {
        try (TestGame small = new TestGame(folder.resolve("small"), Feature.UPGRADES, Feature.MODULES)) {
            assertThat(small.refusal(all(1))).contains("all 1.0.0", "Mutators");
            assertThatIllegalStateException()
                    .isThrownBy(small::mutators)
                    .withMessageContainingAll("Mutators", "Feature");
        }
    }

    @Test
    void randomPlayWithSwapsAndLoadsEndsWhereTheSamePlayWithoutThemDoes() {
        try (TestGame undisturbed = another("undisturbed")) {
            Entity sub = launch(game).entity();
            launch(undisturbed);
            Random random = new Random(7);
            int version = 1;

            for (int tick = 0; tick < 400; tick++) {
                int slot = random.nextInt(5);
                boolean press = random.nextBoolean();
                if (random.nextInt(12) == 0) {
                    version = 3 - version;
                    game.install(all(version));
                } else if (random.nextInt(12) == 0) {
                    game.saveAndLoad();
                }
                assertThat(act(game, sub, slot, press))
                        .as("tick " + tick)
                        .isEqualTo(act(undisturbed, sub, slot, press));
            }

            assertThat(game.again(sub).get(Sub.ORE)).isPositive();
        }
    }

    /** Works one button, plays one tick, and returns all that a HUD would show. */
    private static List<Object> act(TestGame in, Entity saved, int slot, boolean press) {
        Entity sub = in.again(saved);
        List<Slot> slots = in.upgrades().vehicle(sub).slots();
        if (press) {
            slots.get(slot).press();
        } else {
            slots.get(slot).release();
        }
        in.play(1);
        List<Object> hud = new ArrayList<>(List.of(sub.get(Sub.SPEED), sub.get(Sub.ENERGY), sub.get(Sub.ORE)));
        slots.forEach(each -> hud.add(List.of(each.held(), each.on(), each.charge(), each.cooldown())));
        return hud;
    }

    private static Vehicle launch(TestGame in) {
        in.install(all(1));
        Vehicle vehicle = in.upgrades().vehicle(in.spawn(TestGame.SCOUT));
        in.modules().assemble(Layout.of(vehicle.entity(), List.of()));
        Stream.of("torpedo", "boost", "sieve", "sieve").forEach(name -> vehicle.mount(Id.of("all:" + name)));
        return vehicle;
    }
}
