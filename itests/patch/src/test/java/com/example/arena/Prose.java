package com.example.arena;

/** A method whose result shows which patches ran, and in what order. */
public final class Prose {
    private Prose() {}

    public static String tell(String story) {
        return story + "|";
    }
}
