package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.itests.kit.game.Power;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.Result;
import dev.underway.kit.arm.Aim;
import dev.underway.kit.arm.Side;
import dev.underway.kit.module.Construct;
import dev.underway.kit.module.Layout;
import dev.underway.kit.module.ModuleHandle;
import dev.underway.kit.module.Modules;
import dev.underway.kit.mutator.Application;
import dev.underway.kit.mutator.Buff;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.mutator.Reach;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.kit.upgrade.Vehicle;
import dev.underway.kit.upgrade.VehicleKind;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The game's side of the kit, as the pages under docs/kit quote it. */
class GuideIT {
    private static final Id SCOUT = Id.of("game:scout");
    private static final Id PLATE = Id.of("game:plate");

    private Underway mods;
    private Entities entities;
    private Entity sub;

    @BeforeEach
    void start(@TempDir Path home) {
        mods = Underway.at(home)
                .expose(Sub.class.getPackageName())
                .with(Feature.UPGRADES, Feature.MODULES, Feature.MUTATORS)
                .start();
        entities = mods.platform().entities();
        sub = entities.adopt(SCOUT, null);
        mods.install(Source.mod(
                "reef",
                1,
                Source.part("Ping", "SelectableUpgrade", ".energy(5)", "public Use used(Mount m) { return Use.DONE; }"),
                Source.part("Drill", "Arm", ".energy(1)", "public Use held(Hand hand) { return Use.DONE; }"),
                Source.component("Plant", "ModuleProvider", """
                        public ModuleSpec spec() { return ModuleSpec.of("plant").provides(Power.class); }
                        public ConstructModule create(Site site) { return new Core(); }
                        class Core implements ConstructModule, Power { public String source() { return "tide"; } }"""),
                Source.component("Rush", "StatMutator<NoData>", """
                        public MutatorSpec<NoData> spec() { return MutatorSpec.of("rush").icon("r", "Rush"); }
                        public Stats mutate(Stats base, Stats soFar, NoData none) { return soFar.plus(SPEED, 3); }""")));
    }

    @AfterEach
    void stop() {
        mods.close();
    }

    @Test
    void aGameDeclaresSlotsAndReportsButtons() {
        Upgrades upgrades = mods.service(Upgrades.class);
        upgrades.declare(VehicleKind.of(SCOUT, "bow", "stern").arms(true).energy(Sub.ENERGY));
        Vehicle vehicle = upgrades.vehicle(sub);
        Result mounted = vehicle.mount(Id.of("reef:ping"));
        vehicle.slot("bow").press();
        vehicle.slot("bow").release();

        assertThat(mounted).isEqualTo(Result.DONE);
        assertThat(sub.get(Sub.ENERGY)).isEqualTo(95);

        Slot left = vehicle.arm(Side.LEFT);
        left.mount(Id.of("reef:drill"));
        vehicle.aim(Aim.of(0, 1));
        left.press();
        mods.tick();
        Aim drawn = left.aim();

        assertThat(drawn).isEqualTo(Aim.of(0, 1));
        assertThat(sub.get(Sub.ENERGY)).isEqualTo(94);
    }

    @Test
    void aGameAssemblesAConstructAndAsksItsModules() {
        Entity hull = entities.adopt(PLATE, null);
        Entity mount = entities.adopt(Id.of("game:turret"), null);
        Entity gun = entities.adopt(PLATE, null);

        Layout turret = Layout.of(mount, List.of(gun));
        Construct ship = mods.service(Modules.class).assemble(Layout.of(sub, List.of(hull), turret));
        ModuleHandle<Power> power = ship.module(Power.class);
        String source = power.call(Power::source, "none");

        assertThat(source).isEqualTo("tide");
    }

    @Test
    void aGameAppliesAMutatorAndReadsStatsAndBuffs() {
        Mutators mutators = mods.service(Mutators.class);
        Application rush = Application.of(Id.of("reef:rush"));
        mutators.apply(sub, rush.lasts(Ticks.seconds(10)).reach(Reach.INHERITED));
        double speed = sub.get(Sub.SPEED);
        List<Buff> icons = mutators.buffs(sub);

        assertThat(speed).isEqualTo(13);
        assertThat(icons).extracting(Buff::stacks).containsExactly(1);
    }
}
