package dev.underway.itests.kit;

import dev.underway.embed.Feature;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a game of its own, with only the parts of the kit that it names. */
abstract class KitTest {
    @TempDir
    Path folder;

    TestGame game;

    private final Feature[] features;

    KitTest(Feature... features) {
        this.features = features;
    }

    @BeforeEach
    final void startGame() {
        game = another("home");
    }

    @AfterEach
    final void stopGame() {
        game.close();
    }

    TestGame another(String home) {
        return start(folder.resolve(home));
    }

    final TestGame start(Path home) {
        return new TestGame(home, features);
    }
}
