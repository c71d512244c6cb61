package dev.underway.itests.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.option.Key;
import dev.underway.api.option.Keyboard;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.game.Notes;
import org.junit.jupiter.api.Test;

class KeysIT extends Game {
    private static ModJar bound(String id, String version, String key) {
        return mod(
                id,
                version,
                "record Keys(Key fire) {}",
                "options.declare(OptionSpec.of(new Keys(Key.of(\"" + key + "\"))))" + """
                .onPress("fire", () -> Notes.add(mod.version() + " down"))
                .onRelease("fire", () -> Notes.add(mod.version() + " up"));""");
    }

    @Test
    void aKeyGivesOneDownAndOneUpAndFollowsThePlayersBinding() {
        Keyboard keyboard = underway.service(Keyboard.class);
        rig.install(bound(id, "1.0.0", "P"));

        keyboard.press(Key.of("KeyP"));
        keyboard.press(Key.of("KeyP"));
        keyboard.release(Key.of("KeyP"));
        assertThat(Notes.take()).containsExactly("1.0.0 down", "1.0.0 up");
        menu.set(id, "fire", "Ctrl+K");
        keyboard.press(Key.of("P"));
        keyboard.press(Key.of("K"));
        keyboard.releaseAll();
        assertThat(Notes.take()).isEmpty();
        keyboard.press(Key.of("Ctrl+K"));
        keyboard.release(Key.of("K"));

        assertThat(Notes.take()).containsExactly("1.0.0 down", "1.0.0 up");
    }

    @Test
    void aVersionThatGoesWhileItsKeyIsHeldGetsItsUp() {
        Keyboard keyboard = underway.service(Keyboard.class);
        rig.install(bound(id, "1.0.0", "P"));

        keyboard.press(Key.of("P"));
        rig.install(bound(id, "2.0.0", "P"));
        keyboard.release(Key.of("P"));

        assertThat(Notes.take()).containsExactly("1.0.0 down", "1.0.0 up");
    }

    @Test
    void aClashWithAModOrTheGameIsReportedUntilItEnds() {
        underway.service(Keyboard.class).reserve(Key.of("W"), "Steering");
        rig.install(bound(id, "1.0.0", "J"), bound("rival", "1.0.0", "J"));

        assertThat(menu.get(id, "fire").clashes()).containsExactly("Fire (rival)");
        awaitLog("J is the key for Fire (");
        menu.set(id, "fire", "W");
        assertThat(menu.get(id, "fire").clashes()).containsExactly("Steering (the game)");
        assertThat(menu.get("rival", "fire").clashes()).isEmpty();
        menu.set(id, "fire", "none");
        menu.set("rival", "fire", "none");

        assertThat(menu.get(id, "fire").clashes()).isEmpty();
    }
}
