package com.example.sea;

import dev.underway.fixtures.game.Notes;

/** A class of the test's game as it is today. Mods are compiled against what it used to be. */
public final class Sea {
    static {
        Notes.add("Sea was initialised");
    }

    private Sea() {}

    public static int depth(double x) {
        return (int) x;
    }
}
