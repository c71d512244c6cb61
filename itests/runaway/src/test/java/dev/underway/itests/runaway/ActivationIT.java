package dev.underway.itests.runaway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ActivationIT extends Game {
    private static final String SPIN =
            "try { while (!Notes.has(\"never\")) { try { while (true) {} } catch (Throwable t) {} } }"
                    + " finally { Notes.add(\"ended\"); }";

    @Override
    Duration startTimeout() {
        return Duration.ofSeconds(3);
    }

    @Test
    void anActivationThatSpinsIsStoppedAndTheOldVersionRunsOn() {
        rig.install(Sample.of("reef", "1.0.0"));
        assertThat(rig.refused(Sample.of("reef", "2.0.0").activate(SPIN)))
                .contains("reef 2.0.0", "activation", "(Main.java:", "mod.async");
        rig.tickUntil(() -> Notes.has("ended"));
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
        assertThat(rig.mods().leaks()).isEmpty();
    }

    @Test
    void aDeactivationThatSpinsIsStoppedAndTheModGoes() {
        rig.install(Sample.of("kelp", "1.0.0").deactivate(SPIN));
        rig.done(Change.remove("kelp"));
        rig.tickUntil(() -> Notes.has("ended"));
        assertThat(rig.mods().leaks()).isEmpty();
    }
}
