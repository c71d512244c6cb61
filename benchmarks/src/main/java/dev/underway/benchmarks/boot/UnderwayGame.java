package dev.underway.benchmarks.boot;

import dev.underway.api.content.ExtensionPoint;
import dev.underway.embed.Underway;
import dev.underway.fixtures.game.Spell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Its argument is the home folder. */
public final class UnderwayGame {
    private UnderwayGame() {}

    public static void main(String[] arguments) {
        try (Underway mods = Underway.at(Path.of(arguments[0]))
                .expose(Spell.class.getPackageName())
                .start()) {
            ExtensionPoint<Spell> spells = mods.extensionPoint(Spell.class);
            mods.tick();
            List<String> answers = new ArrayList<>();
            spells.forEach(spell -> answers.add(spell.cast()));
            System.out.println(String.join(" ", answers));
        }
    }
}
