package dev.underway.itests.runaway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.ModState;
import dev.underway.fixtures.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An exit that gets through ends the test's own JVM, which fails the build. */
class ExitIT extends Game {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            System.exit(3);                                                | System.exit(3)
            Runtime.getRuntime().exit(4);                                  | Runtime.exit(4)
            Runtime.getRuntime().halt(5);                                  | Runtime.halt(5)
            OptionalInt.of(6).ifPresent(System::exit);                     | System.exit(6)
            OptionalInt.of(7).ifPresent(Runtime.getRuntime()::halt);       | Runtime.halt(7)
            try { System.exit(8); } catch (Throwable ignored) {}           | System.exit(8)
            """)
    void anExitInAHookIsOneFaultThatSuspendsTheMod(String code, String call) {
        String id = "quitter" + call.replaceAll("\\D", "");
        rig.install(Sample.of(id, "1.0.0").eachTick(code + " trace(\"after\");"));
        tickAndSettle(2);
        assertThat(rig.stateOf(id)).isEqualTo(ModState.SUSPENDED);
        assertThat(problemOf(id)).contains("tried to end the game with " + call, "(Main.java:");
        assertThat(rig.traces()).isEmpty();
        assertThat(rig.mods().top()).singleElement().matches(usage -> usage.faults() == 1);
    }

    @Test
    void anExitOnTheModsOwnThreadSuspendsIt() {
        rig.install(Sample.of("reef", "1.0.0").cast("""
                Thread thread = new Thread(() -> System.exit(1));
                thread.setUncaughtExceptionHandler((dead, thrown) -> {});
                thread.start();"""));
        rig.casts();
        rig.tickUntil(() -> rig.stateOf("reef") == ModState.SUSPENDED);
        assertThat(problemOf("reef")).contains("System.exit(1)");
    }

    @Test
    void anExitDuringActivationRefusesTheMod() {
        rig.install(Sample.of("kelp", "1.0.0"));
        assertThat(rig.refused(Sample.of("kelp", "2.0.0").activate("System.exit(2);")))
                .contains("kelp 2.0.0", "tried to end the game with System.exit(2)")
                .containsOnlyOnce("(Main.java:");
        tickAndSettle(1);
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 1");
    }
}
