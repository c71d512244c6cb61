package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.underway.api.Id;
import dev.underway.api.host.Game;
import dev.underway.api.host.Platform;
import dev.underway.api.state.Data;
import dev.underway.api.state.Pasted;
import dev.underway.embed.Underway;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Trench in the test's own JVM, where its entities and its allocations can be seen. */
class SimulationIT {
    @TempDir
    Path folder;

    @Test
    void theSameSeedPlaysOutTheSameAndAnotherDoesNot() throws IOException {
        List<Data> first = play(7);
        assertThat(play(7)).isEqualTo(first);
        assertThat(play(8).get(1)).isNotEqualTo(first.get(1));
    }

    @Test
    void anIdleTickOfThePlatformAllocatesNothingWithTheShippedModsMounted() throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Underway mods = start(0)) {
            assertThat(mods.service(Game.class).state().data("vehicle").toString())
                    .contains("drill-arm:drill", "floodlight:floodlight");
            long allocated = 0;
            // The first round warms up.
            for (int round = 0; round < 2; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int tick = 0; tick < 20_000; tick++) {
                    mods.tick();
                }
                allocated = threads.getCurrentThreadAllocatedBytes() - before;
            }
            assertThat(allocated).isZero();
        }
    }

    @Test
    void aPastedCreatureSwimsAndAPastedVehicleTakesThePlaceOfItsKind() throws IOException {
        try (Underway mods = start(7)) {
            Game game = mods.service(Game.class);
            Platform platform = mods.platform();
            game.start();
            try {
                game.spawn(Id.of("trench:gulper"));
                Data before = game.state().data("vehicle");
                Pasted pasted = platform.call(
                        () -> platform.paste(platform.copy(platform.entities().all())));
                Data after = game.state();
                assertThat(after.data("creatures").whole("trench:gulper")).isEqualTo(2);
                assertThat(after.data("counts").whole("vehicles")).isEqualTo(1);
                assertThat(after.data("vehicle"))
                        .isEqualTo(before.with("id", pasted.entities().get(0).id()));
            } finally {
                game.stop();
            }
        }
    }

    /** The state and the platform's save, after a fight between a bastion and three gulpers. */
    private List<Data> play(long seed) throws IOException {
        try (Underway mods = start(seed)) {
            Game game = mods.service(Game.class);
            game.start();
            try {
                game.spawn(Id.of("trench:bastion"));
                for (int gulper = 0; gulper < 3; gulper++) {
                    game.spawn(Id.of("trench:gulper"));
                }
                game.step(600);
                return List.of(
                        mods.platform().call(mods.platform()::save),
                        game.state().without("seed"));
            } finally {
                game.stop();
            }
        }
    }

    private Underway start(long seed) throws IOException {
        return Embedded.start(folder, seed);
    }
}
