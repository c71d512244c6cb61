package dev.underway.benchmarks;

import dev.underway.fixtures.game.Spell;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginManager;

/** PF4J has no staging: a game must stand still for the whole reload. */
final class Pf4jSide implements Side {
    private final PluginManager plugins;
    private boolean loaded;

    /** The plugins in the folder run beside the one that is swapped. */
    Pf4jSide(Path folder) {
        plugins = new JarPluginManager(folder);
        if (Files.exists(folder)) {
            plugins.loadPlugins();
            plugins.startPlugins();
        }
    }

    @Override
    public Swap swap(Path jar) {
        long start = System.nanoTime();
        if (loaded) {
            plugins.unloadPlugin(SmallMod.ID);
        }
        plugins.startPlugin(plugins.loadPlugin(jar));
        Sighting sighting =
                Sighting.of(plugins.getExtensions(Spell.class, SmallMod.ID).get(0));
        long time = System.nanoTime() - start;
        loaded = true;
        return new Swap(sighting, time, time);
    }

    @Override
    public int running() {
        return plugins.getExtensions(Spell.class).size();
    }

    @Override
    public void close() {
        plugins.unloadPlugins();
    }
}
