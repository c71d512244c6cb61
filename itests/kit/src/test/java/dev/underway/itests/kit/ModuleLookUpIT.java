package dev.underway.itests.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.ModState;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Power;
import dev.underway.kit.module.Construct;
import dev.underway.kit.module.Layout;
import dev.underway.kit.module.ModuleHandle;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Handles, replacements and scheduled work of modules. */
class ModuleLookUpIT extends KitTest {
    private static final String PROVIDES = ".provides(Power.class).mainOnly(true)";
    private static final String REPLACES = PROVIDES + ".replaces(\"diesel:power\")";

    private Construct ship;
    private ModuleHandle<Power> power;

    ModuleLookUpIT() {
        super(Feature.MODULES);
    }

    private static String plant(String spec) {
        return Source.component("Plant", "ModuleProvider", """
                public ModuleSpec spec() { return ModuleSpec.of("power")$SPEC; }
                public ConstructModule create(Site site) {
                    site.every(Ticks.of(5), () -> say(mod.id(), "hums at", mod.now()));
                    return new Core();
                }
                class Core implements ConstructModule, Power {
                    public String source() { say("asked"); return mod.id() + " " + mod.version(); }
                    public void cleanUp() { say(mod.id(), "clean"); }
                }""".replace("$SPEC", spec));
    }

    @BeforeEach
    void launch() {
        game.install(Source.mod("diesel", 1, plant(PROVIDES)));
        Layout turret = Layout.of(game.spawn(TestGame.THING), List.of());
        ship = game.modules().assemble(Layout.of(game.spawn(TestGame.SCOUT), List.of(), turret));
        power = ship.module(Power.class);
    }

    @Test
    void lookUpIsByTypeAndASubConstructFindsTheMainOnlyModules() {
        assertThat(source()).isEqualTo("diesel 1.0.0");
        assertThat(ship.subConstructs().get(0).module(Power.class).mod()).contains("diesel");
        assertThat(ship.module(Runnable.class).run(Runnable::run)).isFalse();
    }

    @Test
    void aHandleStaysValidAcrossASwapAndAnAbsence() {
        game.install(Source.mod("diesel", 2, plant(PROVIDES)));
        assertThat(source()).isEqualTo("diesel 2.0.0");

        game.remove("diesel");
        assertThat(source()).isEqualTo("none");

        game.install(Source.mod("diesel", 1, plant(PROVIDES)));
        assertThat(source()).isEqualTo("diesel 1.0.0");
    }

    @Test
    void aThrowThroughAHandleIsBlamedOnTheModuleAndNotOnItsCaller() {
        game.install(Source.mod("lamp", 1, Source.component("Lamp", "ModuleProvider", """
                public ModuleSpec spec() { return ModuleSpec.of("lamp").mainOnly(true); }
                public ConstructModule create(Site site) {
                    ModuleHandle<Power> power = site.module(Power.class);
                    site.every(Ticks.of(1), () -> say("lit by", power.call(Power::source, "nothing")));
                    return new ConstructModule() {};
                }""")));
        game.play(130);
        game.failWhen(said -> said.text().equals("asked"));

        game.play(3);

        assertThat(game.heard()).endsWith("lit by nothing");
        assertThat(game.settled("diesel").state()).isEqualTo(ModState.SUSPENDED);
        assertThat(game.settled("lamp").state()).isEqualTo(ModState.ACTIVE);
    }

    @Test
    void replacementsStackAndWhenOneLeavesTheOneBeneathReturns() {
        game.install(Source.mod("solar", 1, plant(REPLACES)));
        assertThat(source()).isEqualTo("solar 1.0.0");
        game.install(Source.mod("fusion", 1, plant(REPLACES + ".priority(1)")));
        assertThat(source()).isEqualTo("fusion 1.0.0");

        game.remove("fusion");
        assertThat(source()).isEqualTo("solar 1.0.0");
        game.remove("solar");
        assertThat(source()).isEqualTo("diesel 1.0.0");
    }

    @Test
    void aReplacedModuleIsCleanedUpAndItsWorkEnds() {
        game.install(Source.mod("solar", 1, plant(REPLACES)));

        game.play(5);

        assertThat(game.heard()).containsExactly("diesel clean", "solar hums at 5");
    }

    @Test
    void aReplacementWithAnotherInterfaceIsRefusedBeforeAnythingChanges() {
        String wrong = plant(".provides(Runnable.class).replaces(\"diesel:power\")");

        assertThat(game.refusal(Source.mod("solar", 1, wrong)))
                .contains("solar", "must provide " + Power.class.getName(), "provides java.lang.Runnable");
        assertThat(game.refusal(Source.mod("solar", 1, plant(".replaces(\"diesel:power\")"))))
                .contains("it provides nothing");

        assertThat(game.heard()).isEmpty();
        assertThat(source()).isEqualTo("diesel 1.0.0");
    }

    @Test
    void aModuleThatLacksTheInterfaceItDeclaresIsRefused() {
        String liar = plant(REPLACES).replace("ConstructModule, Power", "ConstructModule");

        assertThat(game.refusal(Source.mod("solar", 1, liar))).contains("does not implement it");

        assertThat(source()).isEqualTo("diesel 1.0.0");
    }

    @Test
    void aModsOwnInterfaceCanBeReplacedByAnotherModAndBothSwappedWithoutALeak() {
        String sonar = Source.plain("public interface Sonar extends Power {}");
        String spec = ".provides(mod.base.Sonar.class).priority(1).mainOnly(true)";
        UnaryOperator<String> own =
                text -> text.replace("mod.base.Sonar", "Sonar").replace(", Power", ", Sonar");
        IntFunction<Path> base = version -> Source.build(Source.jar("base", version, sonar, own.apply(plant(spec)))
                .exported()
                .header("Export-Package", "mod.base;version=1.0.0"));
        Path first = base.apply(1);
        String better = "import mod.base.Sonar;" + own.apply(plant(spec + ".replaces(\"base:power\")"));
        game.install(first, Source.build(Source.jar("better", 1, better).against(first)));
        assertThat(source()).isEqualTo("better 1.0.0");

        game.install(base.apply(2));

        assertThat(source()).isEqualTo("better 1.0.0");
        assertThat(game.platform.mods().leaks()).isEmpty();
    }

    @Test
    void scheduledWorkRunsAtItsIntervalAndEndsWithTheConstruct() {
        game.play(12);
        ship.entity().remove();
        game.play(12);

        assertThat(game.heard()).containsExactly("diesel hums at 5", "diesel hums at 10", "diesel clean");
        assertThat(power.mod()).isEmpty();
    }

    private String source() {
        return power.call(Power::source, "none");
    }
}
