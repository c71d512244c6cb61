package dev.underway.itests.saves;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Gauge;
import dev.underway.api.mods.Change;
import dev.underway.api.option.OptionMenu;
import dev.underway.api.save.SaveFile;
import dev.underway.api.save.Saves;
import dev.underway.api.state.Data;
import dev.underway.api.state.Pasted;
import dev.underway.fixtures.ModFolder;
import dev.underway.kit.module.Modules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Opens what each release wrote, which is kept in {@code src/test/formats}. Those files never change: a release that
 * changes a format adds a folder.
 */
class FormatsIT extends InGame {
    private static final Path FIRST = Path.of("src/test/formats/0.1.0");

    @Test
    void aSaveIsLoaded() throws IOException {
        Path home = copyOfTheHome();
        stop();
        start(home);
        installTheMods();
        underway.service(Saves.class).load("Fr\u00fcher Stand", 0);
        assertThat(platform.now()).isEqualTo(7);
        assertThat(platform.seed()).isEqualTo(42);
        assertFitted(platform.entities().find(1).orElseThrow());
        assertThat(rig.casts()).containsExactly("reef 1.0.0 7", "1>1 v2 -1, 2>1 v2 -1, 3>1 v2 -1");
        rig.traces();
        rig.tick(3);
        assertThat(rig.traces()).containsExactly("beat");
        assertThat(underway.service(Saves.class).files("Fr\u00fcher Stand"))
                .extracting(SaveFile::tick)
                .containsExactly(7L, 0L);
    }

    @Test
    void aBlueprintIsPasted() throws IOException {
        installTheMods();
        spawn(THING);
        Data blueprint = underway.service(Saves.class).fromBytes(Files.readAllBytes(FIRST.resolve("boat.blueprint")));
        Pasted pasted = platform.paste(blueprint);
        assertThat(pasted.mismatches()).isEmpty();
        assertFitted(pasted.roots().get(0));
    }

    @Test
    void aHomeFolderStartsWithItsModsTheirEarlierVersionsAndItsProfile() throws IOException {
        Path home = copyOfTheHome();
        stop();
        start(home);
        assertThat(standing())
                .containsExactlyInAnyOrder(
                        "algae 1.0.0 ACTIVE",
                        "crasher 1.0.0 SUSPENDED",
                        "held 1.0.0 SUSPENDED",
                        "kelp 2.0.0 ACTIVE",
                        "sand 1.0.0 DISABLED",
                        "stock 1.0.0 ACTIVE");
        rig.done(Change.rollback("kelp"));
        assertThat(standing()).contains("kelp 1.0.0 ACTIVE");
        rig.done(Change.useProfile("calm"));
        assertThat(standing())
                .filteredOn(mod -> mod.endsWith("ACTIVE"))
                .containsExactly("kelp 1.0.0 ACTIVE", "sand 1.0.0 ACTIVE");
    }

    @Test
    void optionsAreReadFromTheirFileTheirLastGoodCopyAndAPreset() throws IOException {
        Path home = copyOfTheHome();
        stop();
        start(home);
        install(ModFolder.of("pinger", "1.0.0").source("""
                import dev.underway.api.option.*;
                @Component public class Pinger implements Spell {
                    record Tuning(int range) {}
                    final Config<Tuning> config;
                    @Activate public Pinger(@Reference Options options) {
                        config = options.declare(OptionSpec.of(new Tuning(30)));
                    }
                    public String cast() { return "" + config.get().range(); }
                }"""));
        assertThat(rig.casts()).containsExactly("45");
        underway.service(OptionMenu.class).usePreset("pinger", "near");
        assertThat(rig.casts()).containsExactly("20");

        stop();
        Files.write(home.resolve("config/pinger.yaml"), new byte[0]);
        Path lastGood = Path.of("store/options/pinger.yaml");
        Files.copy(
                FIRST.resolve("home").resolve(lastGood), home.resolve(lastGood), StandardCopyOption.REPLACE_EXISTING);
        start(home);
        assertThat(rig.casts()).containsExactly("45");
    }

    @Test
    void anExportedProfileIsImported() {
        rig.mods().profiles().importFrom(FIRST.resolve("calm.zip"), "calm");
        rig.done(Change.useProfile("calm"));
        assertThat(standing()).containsExactly("kelp 1.0.0 ACTIVE", "sand 1.0.0 ACTIVE");
    }

    @Test
    void trenchResumesFromItsAutosave() throws IOException {
        Path saves = Files.createDirectories(folder.resolve("trench/saves"));
        Files.copy(FIRST.resolve("trench.save"), saves.resolve("autosave.save"));
        JsonNode then =
                new ObjectMapper().readTree(FIRST.resolve("trench-state.json").toFile());
        try (Dive dive = Dive.start(folder.resolve("trench"))) {
            JsonNode now = dive.state();
            assertThat(List.of(
                            "/tick",
                            "/seed",
                            "/vehicle/id",
                            "/vehicle/cargo",
                            "/creatures",
                            "/counts/shots",
                            "/counts/things",
                            "/vehicle/diver/items",
                            "/vehicle/diver/badges",
                            "/vehicle/diver/abilities",
                            "/dive"))
                    .allSatisfy(part -> assertThat(now.at(part)).as(part).isEqualTo(then.requiredAt(part)));
            dive.run("game:step 60");
            assertThat(dive.process().finish().err()).doesNotContain("ERROR");
        }
    }

    private void installTheMods() {
        install(Workshop.counter("reef", "1.0.0"));
        install(Workshop.fins("fins", "1.0.0", "fin"));
        install(Workshop.tow());
        install(Workshop.ropes(2));
    }

    private void assertFitted(Entity boat) {
        assertThat(boat.tags()).containsExactly("red");
        assertThat(boat.get(Workshop.SPEED)).isEqualTo(121);
        assertThat(boat.get(Gauge.of("game:wind", Workshop.SPEED))).isEqualTo(2.5);
        assertThat(underway.service(Modules.class).construct(boat).orElseThrow().blocks())
                .hasSize(1);
    }

    private List<String> standing() {
        return rig.mods().list().stream()
                .map(mod -> mod.id() + " " + mod.version() + " " + mod.state())
                .toList();
    }

    private Path copyOfTheHome() throws IOException {
        Path home = folder.resolve("old");
        try (Stream<Path> files = Files.walk(FIRST.resolve("home"))) {
            for (Path file : files.toList()) {
                Files.copy(
                        file,
                        home.resolve(FIRST.resolve("home").relativize(file).toString()));
            }
        }
        return home;
    }
}
