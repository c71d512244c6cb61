package dev.underway.itests.runaway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.underway.api.mods.Usage;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Sample;
import org.junit.jupiter.api.Test;

class TopIT extends Game {
    private static final String WORK = "long end = System.nanoTime() + 5_000_000; while (System.nanoTime() < end) {}";

    @Test
    void timeGoesToTheModWhoseHookRanAndFaultsAreCounted() {
        rig.install(
                Sample.of("caller", "1.0.0")
                        .eachTick("mod.publish(\"call\"); if (count.get().n() == 9) fail(\"once\");")
                        .jar(),
                Sample.of("worker", "1.0.0")
                        .activate("mod.on(String.class, text -> {" + WORK + "});")
                        .jar());
        rig.install(ModFolder.of("art", "1.0.0").writeTo(home.resolveSibling("art")));
        tickAndSettle(200);
        assertThat(rig.mods().top())
                .extracting(Usage::id, Usage::faults)
                .containsExactly(tuple("worker", 0), tuple("caller", 1), tuple("art", 0));
        assertThat(rig.mods().top().get(2).perTick()).isZero();
    }
}
