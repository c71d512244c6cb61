package dev.underway.itests.runaway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.ModState;
import dev.underway.fixtures.Sample;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CollectionIT extends Game {
    @Test
    void collectionsThatOutlastTheBudgetAreNoFaultOfTheHook() {
        rig.install(Sample.of("reef", "1.0.0")
                .eachTick("""
                long end = System.nanoTime() + %dL;
                while (System.nanoTime() < end) System.gc();
                trace("done");""".formatted(BUDGET.multipliedBy(2).toNanos())));
        List<Object> slowToMark = new ArrayList<>();
        for (int count = 0; count < 5_000_000; count++) {
            slowToMark.add(new Object[] {new Object()});
        }
        Collections.shuffle(slowToMark, new Random(1));

        try {
            tickAndSettle(1);
        } finally {
            Reference.reachabilityFence(slowToMark);
        }
        assertThat(rig.traces()).containsExactly("done");
        assertThat(rig.stateOf("reef")).isEqualTo(ModState.ACTIVE);
    }
}
