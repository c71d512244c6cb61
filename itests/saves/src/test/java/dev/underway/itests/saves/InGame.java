package dev.underway.itests.saves;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.Data;
import dev.underway.api.state.Mismatch;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.game.Trace;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.kit.upgrade.Vehicle;
import dev.underway.kit.upgrade.VehicleKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a game with every feature, which the test's own thread plays. */
abstract class InGame {
    static final Id BOAT = Id.of("game:boat");
    static final Id THING = Id.of("game:thing");

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    Underway underway;
    Platform platform;
    Rig rig;

    @BeforeEach
    final void start() {
        start(folder.resolve("home"));
    }

    @AfterEach
    final void stop() {
        underway.close();
    }

    /** Goes on in another home, which has no mods. */
    final void elsewhere() {
        stop();
        start(folder.resolve("other"));
    }

    final void start(Path home) {
        underway = Underway.at(home)
                .expose(Trace.class.getPackageName())
                .with(Feature.values())
                .settings(settings ->
                        settings.hookTimeout(PATIENCE).startTimeout(PATIENCE).watch(false))
                .start();
        platform = underway.platform();
        rig = new Rig(platform, folder.resolve("mods"));
        underway.service(Upgrades.class).declare(VehicleKind.of(BOAT, "a", "b"));
    }

    final void install(ModFolder mod) {
        try {
            rig.install(mod.writeTo(Files.createTempDirectory(folder, "mod")));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    final List<Mismatch> load(Data save) {
        return platform.load(save, entity -> null);
    }

    final void saveAndLoad() {
        load(platform.save());
    }

    final Entity spawn(Id kind) {
        return platform.entities().adopt(kind, null);
    }

    final Entity under(Entity parent) {
        return platform.entities().adopt(THING, null, parent);
    }

    /** The entity with the same id in the world as it is now. */
    final Entity again(Entity entity) {
        return platform.entities().find(entity.id()).orElseThrow();
    }

    final Vehicle vehicle(Entity entity) {
        return underway.service(Upgrades.class).vehicle(entity);
    }
}
