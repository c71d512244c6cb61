package com.example.backstage;

import dev.underway.fixtures.game.Notes;

/** Is not exposed to mods, and is loaded by one test alone. */
public final class Late {
    static {
        Notes.add("Late was initialised");
    }

    private Late() {}

    public static int answer() {
        return 1;
    }
}
