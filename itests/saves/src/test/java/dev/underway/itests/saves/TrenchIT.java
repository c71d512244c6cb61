package dev.underway.itests.saves;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.underway.fixtures.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Trench's world through saves, stops and kills, in real processes. */
class TrenchIT {
    @TempDir
    Path home;

    @Test
    void aLoadedOrResumedGameGoesOnExactlyAsTheSavedOne() throws IOException {
        JsonNode saved;
        JsonNode later;
        JsonNode laterWorld;
        try (Dive dive = Dive.start(home, "--seed", "7")) {
            dive.getBusy();
            saved = dive.state();
            JsonNode game = dive.world().at("/state/game");
            assertThat(List.of(
                            "/terrain/1/0/dug",
                            "/terrain/1/0/worn",
                            "/terrain/1/0/planted",
                            "/shots/1/0/flying",
                            "/creature/1"))
                    .allSatisfy(part -> assertThat(game.at(part)).as(part).isNotEmpty());
            assertThat(saved.at("/vehicle/cargo")).isNotEmpty();
            assertThat(saved.at("/counts/vehicles").asInt()).isEqualTo(2);

            dive.run("save:write busy", "game:step 600");
            later = dive.state();
            laterWorld = dive.world();
            assertThat(dive.run("save:load busy")).isEqualTo("Loaded busy.\n");
            assertThat(dive.state()).isEqualTo(saved);
            dive.run("game:step 600");
            assertThat(dive.world()).isEqualTo(laterWorld);
            dive.run("save:load busy");
            assertThat(dive.process().terminate().err()).doesNotContain("WARN", "ERROR");
        }
        try (Dive dive = Dive.start(home, "--no-mods")) {
            dive.process().awaitErr("made with trench [\\d.]+, which is not running");
            assertThat(dive.state().at("/vehicle/cargo")).isEqualTo(saved.at("/vehicle/cargo"));
            assertThat(dive.process().finish().err()).doesNotContain("ERROR");
        }
        try (Dive dive = Dive.start(home)) {
            assertThat(dive.state()).isEqualTo(saved);
            dive.run("game:step 600");
            assertThat(dive.state()).isEqualTo(later);
            assertThat(dive.world()).isEqualTo(laterWorld);
        }
        try (Dive dive = Dive.start(home, "--seed", "8")) {
            assertThat(dive.state().get("tick").asInt()).isZero();
            assertThat(dive.state().get("seed").asInt()).isEqualTo(8);
            dive.run("save:load previous", "game:step 600");
            assertThat(dive.world()).isEqualTo(laterWorld);
        }
    }

    @Test
    void aKillWhileItSavesLosesNoEarlierSaveAndADamagedAutosaveGivesWayToTheLastGoodOne() throws IOException {
        try (Dive dive = Dive.start(home)) {
            dive.run("game:step 3600", "save:write deep", "game:step 3600", "save:write deep");
            dive.process().send("game:step 1\nsave:write deep\n".repeat(1000).getBytes(UTF_8));
            Rig.await(() -> Files.exists(home.resolve("saves/.next.tmp")));
        }
        Path autosave = home.resolve("saves/autosave.save");
        Files.write(autosave, new byte[100]);
        try (Dive dive = Dive.start(home)) {
            dive.process().awaitErr("autosave.save is damaged");
            dive.process().awaitErr("Resumed at tick 3600, from the last good copy");
            assertThat(dive.json("save:list"))
                    .filteredOn(file -> file.get("name").asText().equals("deep"))
                    .hasSizeGreaterThanOrEqualTo(2)
                    .allMatch(file -> file.get("problem").isNull()
                            && file.at("/mods/trench").isTextual());
            dive.run("save:load deep");
            assertThat(dive.state().get("tick").asInt()).isGreaterThanOrEqualTo(7200);

            assertThat(dive.process().run("save:load autosave").err()).contains("save:load 'autosave' 1");
            assertThat(dive.process().run("save:write ../out").err()).contains("cannot be the name of a save");
            assertThat(dive.process().run("save:load my dive").err()).contains("in quotes");
            dive.run("save:load autosave 1", "save:delete deep", "mod:disable floodlight");
            assertThat(dive.run("save:load autosave 1")).contains("floodlight", "not running");
            assertThat(dive.run("save:list")).contains("autosave").doesNotContain("deep");
        }
    }
}
