package dev.underway.itests.loading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FoldersIT extends InHome {
    private static Sample counted(String id, String version) {
        return Sample.of(id, version).activate("Notes.add(\"" + id + " " + version + "\");");
    }

    @Test
    void addingChangingRenamingAndDeletingWhileTheGameIsOff() throws IOException {
        put("eel.jar", jar(counted("eel", "1.0.0")));
        put("kelp.zip", counted("kelp", "1.0.0").folder().zip(path -> path));
        put("reef", counted("reef", "1.0.0").folder());
        rescan();
        byte[] eel = jar(counted("eel", "2.0.0"));
        stop();
        Notes.take();
        put("eel.jar", eel);
        Files.delete(mods.resolve("kelp.zip"));
        Files.move(mods.resolve("reef"), mods.resolve("Reef (new)"));
        put("tide", ModFolder.of("tide", "1.0.0"));
        restart();
        assertThat(listing()).containsExactly("eel 2.0.0 active", "reef 1.0.0 active", "tide 1.0.0 active");
        assertThat(Notes.take()).containsExactly("eel 2.0.0", "reef 1.0.0");
    }

    @Test
    void aRenameRestartsNothingAndDeletingTheNewNameRemovesTheMod() throws IOException {
        put("reef.jar", jar(counted("reef", "1.0.0")));
        rescan();
        Files.move(mods.resolve("reef.jar"), mods.resolve("REEF.JAR"));
        rescan();
        assertThat(Notes.take()).hasSize(1);
        Files.move(mods.resolve("REEF.JAR"), mods.resolve("reef.jar.disabled"));
        assertThat(rescan()).isEqualTo("reef 1.0.0 was removed.");
    }

    @Test
    void ofTwoFilesWithOneIdTheHigherVersionRunsAndBothAreNamed() throws IOException {
        Path other = folder.resolve("more mods");
        restart(settings -> settings.modFolders(List.of(other)));
        put("a", ModFolder.of("reef", "1.9.0"));
        put("z", ModFolder.of("reef", "1.10.0-rc.1"));
        ModFolder.of("reef", "1.10.0").writeTo(other.resolve("m"));
        rescan();
        assertThat(listing()).containsExactly("reef 1.10.0 active");
        assertThat(rig.mods().why("reef"))
                .contains(
                        other.resolve("m") + " (1.10.0) is used",
                        mods.resolve("a").toString(),
                        mods.resolve("z").toString());
        awaitConsole("reef is in the mods folders more than once");
        delete(other);
        rescan();
        assertThat(listing()).containsExactly("reef 1.10.0-rc.1 active");
    }

    @Test
    void aBadFileInABurstKeepsOutOnlyItself() throws IOException {
        put("eel.jar", jar(Sample.of("eel", "1.0.0")));
        put("kelp.jar", jar(Sample.of("kelp", "1.0.0")));
        rescan();
        put("eel.jar", jar(Sample.of("eel", "2.0.0").activate("fail(\"shock\");")));
        put("kelp.jar", jar(Sample.of("kelp", "2.0.0")));
        put("reef.jar", jar(Sample.of("reef", "1.0.0").onStart("fail(\"bleached\");")));
        put("setup.rar", "Rar!".getBytes(StandardCharsets.UTF_8));
        put("README.txt", new byte[1]);
        assertThat(failedRescan())
                .contains("eel 2.0.0 was not installed; eel 1.0.0 is still running.", "shock", "bleached", "Unpack it");
        assertThat(listing())
                .containsExactly("eel 1.0.0 active", "kelp 2.0.0 active", "reef 1.0.0 failed", "setup.rar failed");
    }

    @Test
    void aFileThatBecomesUnreadableDoesNotRemoveItsModNorLetAnOlderCopyIn() throws IOException {
        put("old", ModFolder.of("reef", "0.9.0"));
        put("reef", ModFolder.of("reef", "1.0.0"));
        rescan();
        put("reef/mod.json", "{ \"id\": \"reef\"\n  \"version\": \"1.1.0\" }".getBytes(StandardCharsets.UTF_8));
        assertThat(failedRescan()).contains("reef 1.0.0 is still running", "mod.json:2: a comma is missing");
        restart();
        assertThat(listing()).containsExactly("reef 1.0.0 active");
        assertThat(problemOf("reef")).contains("mod.json:2");
    }

    @Test
    void whatTheUserDidLastsUntilTheFileChanges() throws IOException {
        Stream.of("gone", "off", "back", "own").forEach(id -> put(id, ModFolder.of(id, "1.0.0")));
        rescan();
        put("back", ModFolder.of("back", "2.0.0"));
        rescan();
        rig.done(Change.remove("gone"));
        rig.done(Change.disable("off"));
        rig.done(Change.rollback("back"));
        rig.install(elsewhere(ModFolder.of("own", "5.0.0")));
        restart();
        assertThat(listing()).containsExactly("back 1.0.0 active", "off 1.0.0 disabled", "own 5.0.0 active");

        put("gone", ModFolder.of("gone", "1.0.1"));
        put("off", ModFolder.of("off", "1.0.1"));
        delete(mods.resolve("back"));
        delete(mods.resolve("own"));
        rescan();
        assertThat(listing()).containsExactly("gone 1.0.1 active", "off 1.0.1 disabled", "own 5.0.0 active");
    }

    @Test
    void aFaultOnProbationIsNotInstalledAgainFromTheFolder() throws IOException {
        put("reef.jar", jar(Sample.of("reef", "1.0.0")));
        rescan();
        put("reef.jar", jar(Sample.of("reef", "2.0.0").eachTick("fail(\"leak\");")));
        rescan();
        rig.tick(1);
        rig.mods().settle();
        assertThat(rescan()).isEqualTo("The mods folders hold nothing new.");
        assertThat(listing()).containsExactly("reef 1.0.0 active");
    }

    @Test
    void theGamesOwnModReturnsWhenTheFileOverItGoes() throws IOException {
        List<Path> shipped = List.of(elsewhere(ModFolder.of("reef", "1.0.0")));
        put("reef", ModFolder.of("reef", "0.1.0"));
        restart(settings -> settings.shippedMods(shipped));
        assertThat(listing()).containsExactly("reef 0.1.0 active");
        delete(mods.resolve("reef"));
        rescan();
        assertThat(listing()).containsExactly("reef 1.0.0 active");
    }

    @Test
    void aProjectMayBeAModsFolderItself() throws IOException {
        Path project = elsewhere(Sample.of("reef", "1.0.0").folder().file("target/classes/Old.class", "stale"));
        restart(settings -> settings.modFolders(List.of(project)));
        assertThat(listing()).containsExactly("reef 1.0.0 active");
        restart();
        assertThat(listing()).isEmpty();
    }

    @Test
    void theWatcherFollowsSavesAndDeletionsDuringPlay() throws IOException {
        restart(settings -> settings.watch(true));
        Files.move(elsewhere(counted("reef", "1.0.0").folder()), mods.resolve("reef"));
        rig.tickUntil(() -> rig.casts().size() == 1);
        Path source = mods.resolve("reef/src/Main.java");
        Path saved = Files.writeString(
                mods.resolve("reef/src/.Main.java.swp"),
                Files.readString(source).replace("reef 1.0.0", "edited"));
        Files.move(saved, source, StandardCopyOption.ATOMIC_MOVE);
        rig.tickUntil(() -> rig.casts().get(0).startsWith("edited"));

        Files.writeString(source, "\nclass {");
        rig.tickUntil(() -> console.toString().contains("src/Main.java:2"));
        Files.move(mods.resolve("reef"), folder.resolve("bin"));
        rig.tickUntil(() -> listing().isEmpty());
        assertThat(Notes.take()).containsExactly("reef 1.0.0", "edited");
    }

    @Test
    void aJarThatIsStillBeingCopiedIsWaitedForAndActivatedOnce() throws IOException {
        put("reef.jar", jar(Sample.of("reef", "1.0.0")));
        byte[] update = jar(counted("reef", "2.0.0"));
        restart(settings -> settings.watch(true));
        try (OutputStream copy = Files.newOutputStream(mods.resolve("reef.jar"))) {
            copy.write(update, 0, update.length / 2);
            put("tide", ModFolder.of("tide", "1.0.0"));
            rig.tickUntil(() -> listing().contains("tide 1.0.0 active"));
            assertThat(listing()).contains("reef 1.0.0 active");
            for (int at = update.length / 2; at < update.length; at++) {
                copy.write(update[at]);
            }
        }
        rig.tickUntil(() -> listing().contains("reef 2.0.0 active"));
        rescan();
        assertThat(Notes.take()).containsExactly("reef 2.0.0");
        assertThat(rig.casts()).containsExactly("reef 2.0.0 " + rig.platform().now());
    }
}
