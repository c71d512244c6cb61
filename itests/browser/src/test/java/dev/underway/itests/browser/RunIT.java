package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.host.Game;
import dev.underway.api.host.Platform;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import dev.underway.api.state.Data;
import dev.underway.embed.Underway;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A whole run, played by a bot. */
class RunIT {
    private static final long SEED = 7;
    private static final int MOVES_PER_SWAP = 20;

    @TempDir
    Path folder;

    @Test
    void swappingEveryModInTurnForACopyOfItselfChangesNothingInAWholeRun() throws IOException {
        List<Path> shipped = Embedded.jars("game/mods");
        Played plain = play(List.of());
        Played swapped = play(shipped);

        assertThat(plain.state().data("dive").text("ending")).isEqualTo("WON");
        assertThat(swapped.swaps()).as("swaps, in rounds of all the mods").isGreaterThan(2 * shipped.size());
        assertThat(swapped.state()).isEqualTo(plain.state());
        assertThat(swapped.world()).isEqualTo(plain.world());
    }

    private Played play(List<Path> toSwap) throws IOException {
        try (Underway mods = Embedded.start(folder, SEED)) {
            Game game = mods.service(Game.class);
            Platform platform = mods.platform();
            AtomicInteger moves = new AtomicInteger();
            AtomicInteger swaps = new AtomicInteger();
            game.start();
            try {
                new Bot(mods, () -> {
                            if (moves.incrementAndGet() % MOVES_PER_SWAP == 0 && !toSwap.isEmpty()) {
                                int number = swaps.getAndIncrement();
                                swap(platform.mods(), toSwap.get(number % toSwap.size()), number);
                            }
                        })
                        .play();
                assertThat(platform.mods().list())
                        .allSatisfy(mod -> assertThat(mod.faults()).as(mod.id()).isZero());
                return new Played(game.state(), platform.call(platform::save).without("mods"), swaps.get());
            } finally {
                game.stop();
            }
        }
    }

    /** The copy has one more entry, since the very same bytes would be no change. */
    private void swap(Mods mods, Path jar, int number) {
        try {
            Path copy = Files.copy(jar, folder.resolve(number + ".jar"));
            try (FileSystem entries = FileSystems.newFileSystem(copy)) {
                Files.writeString(entries.getPath("copy.txt"), "Copy " + number);
            }
            Outcome outcome = mods.apply(Change.swap(copy));
            assertThat(outcome.done()).as(outcome.message()).isTrue();
            assertThat(outcome.mods()).isNotEmpty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private record Played(Data state, Data world, int swaps) {}
}
