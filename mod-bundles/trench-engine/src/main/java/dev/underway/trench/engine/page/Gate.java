package dev.underway.trench.engine.page;

import dev.underway.api.net.Ending;

/** Tells a page that it must ask for a place, or why it has none. */
record Gate(Door door) {
    static final Gate ASK = new Gate(new Door("ASK", ""));

    /** The cause is ASK or that of an {@link Ending}. */
    record Door(String cause, String text) {}

    static Gate of(Ending ending) {
        return new Gate(new Door(ending.cause().name(), ending.text()));
    }
}
