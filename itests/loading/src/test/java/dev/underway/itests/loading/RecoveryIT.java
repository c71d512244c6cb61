package dev.underway.itests.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.mods.Change;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Spell;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryIT extends InHome {
    private static final String DIE = """
            if (Boolean.getBoolean("die")) { System.out.println("loading"); try { Notes.await("never"); } catch (InterruptedException e) {} }""";

    private String crashReport() throws IOException {
        try (DirectoryStream<Path> reports = Files.newDirectoryStream(home.resolve("logs"), "crash-*.txt")) {
            return Files.readString(reports.iterator().next());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void afterACrashInStartUpOnlyTheModThatWasLoadingIsHeldBack(boolean inOnStart) throws Exception {
        Sample reef = Sample.of("reef", "1.0.0");
        put("kelp.jar", jar(Sample.of("kelp", "1.0.0")));
        put("reef.jar", jar(inOnStart ? reef.onStart(DIE) : reef.activate(DIE)));
        put("tide.jar", jar(Sample.of("tide", "1.0.0")));
        stop();
        Host.kill(Host.start(List.of("-Ddie=true"), home), "loading", 1, 0);

        restart();
        awaitConsole("The likely owner is reef 1.0.0.");
        assertThat(crashReport()).contains("likely owner is reef 1.0.0", "kelp 1.0.0 active", "tide 1.0.0 active");
        restart();
        assertThat(listing()).containsExactly("kelp 1.0.0 active", "reef 1.0.0 suspended", "tide 1.0.0 active");
        assertThat(problemOf("reef")).contains("crashed", "mod:enable reef");
        rig.done(Change.enable("reef"));
        restart();
        assertThat(rig.casts()).hasSize(3);
    }

    @Test
    void aStoreThatALaterReleaseWroteIsRefusedAndLeftAsItIs() throws IOException {
        stop();
        for (String name : List.of("held", "loading", "sources")) {
            String newer = (name.equals("sources") ? "underway-sources" : "underway-held") + " 2\nanything\n";
            Path file = Files.writeString(home.resolve("store").resolve(name + ".txt"), newer);
            assertThatThrownBy(this::restart)
                    .hasMessageContaining(name + ".txt was written by a newer Underway, in format 2.");
            assertThat(file).hasContent(newer);
            Files.delete(file);
        }
        restart();
    }

    @Test
    void aProcessKilledInATransactionRestartsWithTheOldSetOrTheNew() throws Exception {
        List<Path> sets = new ArrayList<>();
        for (String version : List.of("1.0.0", "2.0.0")) {
            Path set = Files.createDirectory(folder.resolve(version));
            Files.copy(rig.build(Sample.of("kelp", version)), set.resolve("kelp.jar"));
            Files.copy(rig.build(Sample.of("reef", version)), set.resolve("reef.jar"));
            sets.add(set);
        }
        Random random = new Random(1);
        for (int kill = 0; kill < 6; kill++) {
            stop();
            Host.kill(Host.start(List.of(), home, sets.get(0), sets.get(1)), "swapped", 2, random.nextInt(60_000_000));
            restart();
            assertThat(rig.casts())
                    .isIn(List.of("kelp 1.0.0 0", "reef 1.0.0 0"), List.of("kelp 2.0.0 0", "reef 2.0.0 0"));
        }
    }

    @Test
    void aCrashReportNamesTheModNearestToTheRootCause() throws IOException {
        rig.install(
                Sample.of("kelp", "1.0.0").jar(),
                Sample.of("reef", "1.0.0").cast("fail(\"sunk\");").jar());
        List<Spell> unguarded = new ArrayList<>();
        rig.platform().extensionPoint(Spell.class).forEach(unguarded::add);
        assertThatThrownBy(() -> unguarded.forEach(Spell::cast))
                .satisfies(
                        crash -> assertThat(rig.platform().reportCrash(new IllegalStateException("in the loop", crash)))
                                .contains(
                                        "The game crashed: IllegalStateException: sunk",
                                        "The likely owner is reef 1.0.0.",
                                        "crash-"));
        assertThat(crashReport()).contains("kelp 1.0.0 active", "at mod.reef.Main.cast");
    }
}
