package dev.underway.itests.saves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.save.SaveFile;
import dev.underway.api.save.Saves;
import dev.underway.api.state.Mismatch;
import dev.underway.fixtures.Rig;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Saves in the home folder, and as bytes. */
class FilesIT extends InGame {
    private Saves saves;

    @BeforeEach
    void findTheService() {
        saves = underway.service(Saves.class);
    }

    @Test
    void aSaveHoldsTheMomentOfTheCallAndIsThereAfterARestart() {
        install(Workshop.counter("reef", "1.0.0"));
        rig.tick(7);
        var unused = saves.write("deep");
        rig.tick(5);
        stop();

        start();
        findTheService();
        assertThat(saves.files("deep")).singleElement().satisfies(file -> {
            assertThat(file.tick()).isEqualTo(7);
            assertThat(file.mods()).isEqualTo(Map.of("reef", "1.0.0"));
        });
        assertThat(saves.load("deep", 0)).isEmpty();
        assertThat(rig.casts()).containsExactly("reef 1.0.0 7");
    }

    @Test
    void theGameGoesOnWhileTheWriterIsHeldUpUntilEightSavesWait() {
        Thread game = Thread.currentThread();
        CompletableFuture<Boolean> release = new CompletableFuture<>();
        AtomicBoolean held = new AtomicBoolean();
        // What follows a write runs on the thread that wrote, unless the write is over by then.
        Rig.await(() -> {
            CompletableFuture<?> written = saves.write("first").thenRun(() -> {
                if (!Thread.currentThread().equals(game)) {
                    held.set(true);
                    release.join();
                }
            });
            Rig.await(() -> held.get() || written.isDone());
            return held.get();
        });
        List<CompletableFuture<SaveFile>> writes = new ArrayList<>();
        try {
            for (int save = 0; save < 8; save++) {
                rig.tick(1);
                writes.add(saves.write("deep"));
            }
            assertThat(writes).noneMatch(CompletableFuture::isDone);
            assertThatThrownBy(() -> saves.write("deep")).hasMessageContaining("8 saves are waiting");
        } finally {
            release.complete(true);
        }
        assertThat(ticks("deep")).containsExactly(8L, 7L, 6L, 5L);
    }

    @Test
    void autosaveWritesOnceAPeriodAndCountsAnewAfterALoad() {
        play(25);
        assertThat(ticks("auto")).containsExactly(21L, 11L);
        saves.load("auto", 1);
        play(11);
        assertThat(ticks("auto")).containsExactly(22L, 21L, 11L);
    }

    @Test
    void aDamagedSaveIsNamedChangesNothingAndTheLastGoodCopyIsOffered() throws IOException {
        for (int save = 0; save < 3; save++) {
            rig.tick(10);
            saves.write("deep").join();
        }
        Path latest = platform.home().resolve("saves/deep.save");
        Files.write(latest, Arrays.copyOf(Files.readAllBytes(latest), 120));
        Files.write(latest.resolveSibling("deep.save.1"), new byte[4096]);
        rig.tick(1);

        assertThatThrownBy(() -> saves.load("deep", 0))
                .hasMessageContainingAll(latest + " is damaged", "at tick 10", "save:load 'deep' 2");
        assertThat(platform.now()).isEqualTo(31);
        assertThat(saves.files("deep"))
                .extracting(file -> file.problem().isPresent())
                .containsExactly(true, true, false);
        saves.copy("deep", "rescued");
        saves.load("rescued", 0);
        assertThat(platform.now()).isEqualTo(10);
    }

    @Test
    void aWriteThatFailsSaysSoAndLeavesTheEarlierSave() throws IOException {
        saves.write("deep").join();
        Files.createDirectories(platform.home().resolve("saves/.next.tmp/in-the-way"));
        rig.tick(1);
        assertThatThrownBy(saves.write("deep")::join).hasMessageContainingAll("deep was not written", "disk has room");
        assertThat(ticks("deep")).containsExactly(0L);
    }

    @Test
    void anUnknownNameIsRefusedWithTheNearest() {
        saves.write("harbour").join();
        assertThatThrownBy(() -> saves.load("harbor", 0)).hasMessageContaining("Did you mean harbour?");
        saves.delete("harbour");
        assertThatThrownBy(() -> saves.delete("harbour")).hasMessageContaining("no save named harbour");
    }

    @Test
    void aGameKeepsThePlatformsPartInsideItsOwnFormat() throws IOException {
        install(Workshop.counter("reef", "1.0.0"));
        Entity hull = spawn(THING);
        rig.tick(7);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(file);
        out.writeUTF("the game's own part");
        out.write(saves.toBytes(platform.save()));
        rig.tick(5);

        DataInputStream in = new DataInputStream(new ByteArrayInputStream(file.toByteArray()));
        String own = in.readUTF();
        List<Mismatch> mismatches = platform.load(saves.fromBytes(in.readAllBytes()), entity -> own);
        assertThat(mismatches).isEmpty();
        assertThat(rig.casts()).containsExactly("reef 1.0.0 7");
        assertThat(again(hull).as(String.class)).contains(own);
        assertThat(saves.names()).isEmpty();
    }

    private void play(int ticks) {
        for (int tick = 0; tick < ticks; tick++) {
            platform.tick();
            saves.autosave("auto", Ticks.of(10));
            // Waits for the write, since an autosave is put off while another is under way.
            saves.files("auto");
        }
    }

    private List<Long> ticks(String name) {
        return saves.files(name).stream().map(SaveFile::tick).toList();
    }
}
