package com.example.game;

import com.example.game.api.Spell;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.embed.Underway;
import java.nio.file.Path;
import java.util.List;

/** A duel in which every known spell is cast on each tick. */
public final class Wizards {
    private int health = 100;

    /** Plays until the opponent falls, or for ten seconds of game time, and returns the number of ticks. */
    public long play(Path home, List<Path> newMods) {
        try (Underway mods = Underway.at(home).expose("com.example.game.api").start()) {
            ExtensionPoint<Spell> spells = mods.extensionPoint(Spell.class);
            newMods.forEach(jar -> System.out.println(mods.install(jar).message()));
            while (health > 0 && mods.platform().now() < 600) {
                mods.tick();
                update(spells);
            }
            return mods.platform().now();
        }
    }

    private void update(ExtensionPoint<Spell> spells) {
        for (Extension<Spell> spell : spells.all()) {
            health -= spell.call(each -> each.damage(3), 0);
        }
    }
}
