package dev.underway.itests.data;

import com.example.reef.FishDef;
import dev.underway.api.Id;
import dev.underway.api.asset.Assets;
import dev.underway.api.def.DefPool;
import dev.underway.api.def.Defs;
import dev.underway.api.mods.Change;
import dev.underway.api.text.Texts;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.game.Notes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a platform of its own, whose game reads {@link FishDef}. */
abstract class InReef {
    @TempDir
    Path folder;

    Underway underway;
    Rig rig;
    Defs defs;
    Texts texts;
    Assets assets;
    DefPool<FishDef> fish;
    final List<String> log = new CopyOnWriteArrayList<>();

    @BeforeEach
    final void start() {
        Notes.take();
        underway = Underway.at(folder.resolve("home"))
                .expose(FishDef.class.getPackageName(), Notes.class.getPackageName())
                .with(Feature.UPGRADES, Feature.MUTATORS)
                .settings(settings -> settings.watch(false).console(log::add))
                .start();
        rig = new Rig(underway.platform(), folder);
        defs = underway.service(Defs.class);
        texts = underway.service(Texts.class);
        assets = underway.service(Assets.class);
        fish = defs.pool(underway.platform().game(), FishDef.class);
        texts.language(Locale.ENGLISH);
    }

    @AfterEach
    final void stop() {
        underway.close();
    }

    static ModFolder mod(String id) {
        return ModFolder.of(id, "1.0.0");
    }

    static ModFolder defs(String id, String xml) {
        return mod(id).file("defs/fish.xml", "<Defs>\n" + xml + "\n</Defs>");
    }

    static ModFolder patches(String id, String xml) {
        return mod(id).file("patches/p.xml", "<Patches>\n" + xml + "\n</Patches>");
    }

    static String fish(String name, String more) {
        return "<FishDef><defName>" + name + "</defName><label>" + name + "</label>" + more + "</FishDef>";
    }

    Path write(ModFolder mod) {
        try {
            return mod.writeTo(Files.createTempDirectory(folder, "mod"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void install(ModFolder... mods) {
        rig.install(Stream.of(mods).map(this::write).toArray(Path[]::new));
    }

    String refusal(ModFolder mod) {
        return rig.refused(Change.install(write(mod)));
    }

    void remove(String mod) {
        rig.done(Change.remove(mod));
    }

    FishDef get(String id) {
        return fish.find(Id.of(id)).orElseThrow().value();
    }

    /** Waits for the log's thread, and returns every line so far. */
    String logged() {
        String mark = "mark " + log.size();
        underway.platform().game().log().warn(mark);
        Rig.await(() -> log.stream().anyMatch(line -> line.endsWith(mark)));
        return String.join("\n", log);
    }
}
