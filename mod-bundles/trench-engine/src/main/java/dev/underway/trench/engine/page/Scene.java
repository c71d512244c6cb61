package dev.underway.trench.engine.page;

import dev.underway.trench.engine.view.Chart;
import dev.underway.trench.engine.view.Frame;
import java.util.List;

/** All that a page shows at one moment, with the latest bulletins, oldest first. Immutable. */
record Scene(Chart chart, List<String> rows, Frame frame, List<Bulletin> bulletins) {
    /** A line for the player. Numbers rise by one. */
    record Bulletin(long number, String type, String text) {}
}
