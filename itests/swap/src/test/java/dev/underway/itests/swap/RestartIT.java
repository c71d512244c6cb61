package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.ModState;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.Sample;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

public class RestartIT extends OnFelix {
    @Test
    public void whatWasInstalledRemovedOrDisabledIsStillSo() {
        rig.install(Stream.of("eel", "kelp", "reef")
                .map(id -> Sample.of(id, "1.0.0").jar())
                .toArray(ModJar[]::new));
        rig.install(Sample.of("reef", "2.0.0"));
        rig.refused(Sample.of("reef", "3.0.0").onStart("fail(\"no\");"));
        rig.done(Change.disable("kelp"));
        rig.done(Change.remove("eel"));
        restart();
        assertThat(rig.mods().list())
                .extracting(mod -> mod.id() + " " + mod.version() + " " + mod.state())
                .containsExactly("kelp 1.0.0 DISABLED", "reef 2.0.0 ACTIVE");
        rig.done(Change.rollback("reef"));
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
    }

    @Test
    public void aModThatFailsAtStartUpKeepsOutOnlyItselfAndItsDependents() {
        Path sonar = rig.build(Sample.of("sonar", "1.0.0")
                .activate("if (Notes.has(\"storm\")) fail(\"storm\");")
                .jar()
                .exported());
        rig.install(
                sonar,
                rig.build(Sample.of("kelp", "1.0.0")),
                rig.build(Sample.of("reef", "1.0.0")
                        .member("public mod.sonar.Main sonar;")
                        .jar()
                        .against(sonar)));
        Notes.add("storm");
        restart();
        assertThat(rig.casts()).containsExactly("kelp 1.0.0 0");
        assertThat(rig.stateOf("sonar")).isEqualTo(ModState.FAILED);
        assertThat(problemOf("reef")).contains("sonar", "storm");

        Notes.take();
        rig.done(Change.enable("sonar"));
        assertThat(rig.casts()).hasSize(3);
    }

    @Test
    public void aShippedModIsInstalledOnceAndFollowsTheGamesUpdates() {
        Path kelp = rig.build(Sample.of("kelp", "1.0.0"));
        Path reef = rig.build(Sample.of("reef", "1.0.0"));
        restart(settings -> settings.shippedMods(List.of(kelp, reef)));
        rig.done(Change.remove("kelp"));
        Path update = rig.build(Sample.of("reef", "1.1.0"));
        restart(settings -> settings.shippedMods(List.of(kelp, update)));
        assertThat(rig.casts()).containsExactly("reef 1.1.0 0");

        rig.install(Sample.of("reef", "9.0.0"));
        restart(settings -> settings.shippedMods(List.of(kelp, reef)));
        assertThat(rig.casts()).containsExactly("reef 9.0.0 0");
    }

    @Test
    public void aStoredJarThatIsLostIsNamedAndCanBeInstalledAgain() throws IOException {
        Path reef = rig.build(Sample.of("reef", "1.0.0"));
        rig.install(reef);
        Files.writeString(home.resolve("store/jars/" + rig.mods().list().get(0).hash() + ".jar"), "rot");
        restart();
        assertThat(problemOf("reef")).contains("missing or damaged", "mod:install");
        rig.install(reef);
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
    }

    @Test
    public void aDamagedListStopsTheStartAndCostsNoJar() throws IOException {
        rig.install(Sample.of("reef", "1.0.0"));
        Path list = home.resolve("store/installed.txt");
        byte[] whole = Files.readAllBytes(list);
        Files.write(list, Arrays.copyOf(whole, 40));
        assertThatThrownBy(this::restart).hasMessageContaining("installed.txt is damaged");
        Files.write(list, whole);
        restart();
        assertThat(rig.casts()).containsExactly("reef 1.0.0 0");
    }

    @Test
    public void theStoreKeepsFiveEarlierVersionsAndNoRefusedJar() {
        for (int minor = 0; minor < 8; minor++) {
            rig.install(ModJar.of("reef", "1." + minor + ".0").source("class Empty {}"));
        }
        rig.refused(Sample.of("reef", "2.0.0").activate("fail(\"no\");"));
        assertThat(home.resolve("store/jars").toFile().list()).hasSize(6);
    }
}
