package dev.underway.itests.patch;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.arena.Fighter;
import dev.underway.api.mods.ModState;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RunawayIT extends InArena {
    @Override
    Duration budget() {
        return Duration.ofMillis(300);
    }

    @Test
    void aPatchThatLoopsIsStoppedAndTheOriginalAnswers() {
        patch("@Instead(type = Fighter.class, method = \"damage\") double spin() { while (true) {} }");
        rig.tick(PAST_PROBATION);
        assertThat(Fighter.damage(1)).isEqualTo(4);
        underway.mods().settle();
        assertThat(rig.stateOf("lab")).isEqualTo(ModState.SUSPENDED);
    }
}
