package dev.underway.itests.patch;

import com.example.arena.Fighter;
import dev.underway.api.mods.Change;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.game.Notes;
import dev.underway.internal.PatchedMethod;
import dev.underway.internal.Patcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a platform of its own, in a JVM that has the agent. */
abstract class InArena {
    static final int PAST_PROBATION = 130;

    @TempDir
    Path folder;

    Underway underway;
    Rig rig;

    @BeforeEach
    final void start() {
        Notes.take();
        underway = Underway.at(folder.resolve("home"))
                .expose(Fighter.class.getPackageName(), Notes.class.getPackageName())
                .with(Feature.LEVEL_MUTATORS)
                .settings(settings -> settings.watch(false).hookTimeout(budget()))
                .start();
        rig = new Rig(underway.platform(), folder);
    }

    @AfterEach
    final void stop() {
        underway.close();
    }

    Duration budget() {
        return Duration.ofMinutes(1);
    }

    /** A source mod whose one component has these members. */
    Path mod(String id, int version, String members) {
        return mod(id, version, "Patches", members);
    }

    Path mod(String id, int version, String provides, String members) {
        return write(ModFolder.of(id, version + ".0.0").source(component(provides, members)));
    }

    static String component(String provides, String members) {
        return "import dev.underway.api.patch.*; import dev.underway.kit.level.*; import com.example.arena.*;"
                + " @Component public class Main implements " + provides + " { @Reference Mod mod;\n" + members + "}";
    }

    Path write(ModFolder mod) {
        try {
            return mod.writeTo(Files.createTempDirectory(folder, "mod"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void patch(String members) {
        rig.install(mod("lab", 1, members));
    }

    String refusal(String members) {
        return rig.refused(Change.install(mod("lab", 9, members)));
    }

    List<PatchedMethod> listed() {
        return underway.service(Patcher.class).list();
    }

    String log() throws IOException {
        underway.close();
        return Files.readString(folder.resolve("home/logs/underway.log"));
    }
}
