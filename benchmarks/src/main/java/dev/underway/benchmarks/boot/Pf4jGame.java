package dev.underway.benchmarks.boot;

import dev.underway.fixtures.game.Spell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginManager;

/** Its argument is the folder that holds {@code mods}. */
public final class Pf4jGame {
    private Pf4jGame() {}

    public static void main(String[] arguments) {
        PluginManager plugins = new JarPluginManager(Path.of(arguments[0], "mods"));
        plugins.loadPlugins();
        plugins.startPlugins();
        List<String> answers = new ArrayList<>();
        plugins.getExtensions(Spell.class).forEach(spell -> answers.add(spell.cast()));
        Collections.sort(answers);
        System.out.println(String.join(" ", answers));
    }
}
