package dev.underway.manager;

import dev.underway.api.mods.Outcome;

/** How something that the page asked for has ended, in a player's words. */
record Told(boolean done, String text) {
    static Told of(Outcome outcome) {
        return new Told(outcome.done(), outcome.message());
    }
}
