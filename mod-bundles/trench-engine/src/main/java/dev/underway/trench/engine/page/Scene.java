package dev.underway.trench.engine.page;

import dev.underway.api.net.Said;
import dev.underway.trench.engine.menu.Menu;
import dev.underway.trench.engine.view.Chart;
import dev.underway.trench.engine.view.Frame;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** All that one page shows at one moment, with the latest bulletins, oldest first. Immutable. */
record Scene(Chart chart, List<String> rows, Frame frame, Optional<Opened> opened, List<Bulletin> bulletins) {
    /** A line for the player. Numbers rise by one. */
    record Bulletin(long number, String type, String from, String text) {
        Bulletin(long number, String type, String text) {
            this(number, type, "", text);
        }

        static Bulletin of(long number, Said line) {
            return new Bulletin(number, line.type().name().toLowerCase(Locale.ROOT), line.from(), line.text());
        }
    }

    /** A menu, and the request that it answers, so that one that is opened again is sent again. */
    record Opened(long request, Menu menu) {}
}
