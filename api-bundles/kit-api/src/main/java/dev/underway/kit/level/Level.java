package dev.underway.kit.level;

import java.util.List;
import java.util.Set;

/** What the game says of a level that is about to start: its number, from 1, and tags of the game's choosing. */
public record Level(int number, Set<String> tags) {
    public Level {
        tags = Set.copyOf(tags);
    }

    public static Level of(int number, String... tags) {
        return new Level(number, Set.copyOf(List.of(tags)));
    }
}
