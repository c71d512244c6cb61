package dev.underway.itests.kit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Starting a platform takes longer than most of the tests, so they share two: the game, and one to compare it with. */
final class KeptGames {
    private final Map<String, TestGame> games = new HashMap<>();
    private final Path homes;
    private final Function<Path, TestGame> start;

    KeptGames(Path homes, Function<Path, TestGame> start) {
        this.homes = homes;
        this.start = start;
    }

    /** As it was when it started, with no mod but {@code goods}. */
    TestGame fresh(String home) {
        TestGame kept = games.computeIfAbsent(home.equals("home") ? home : "other", name -> {
            TestGame started = start.apply(homes.resolve(name));
            started.keep();
            return started;
        });
        kept.reset("goods");
        return kept;
    }

    void discard() {
        games.values().forEach(TestGame::discard);
    }
}
