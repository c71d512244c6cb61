package dev.underway.audit;

import dev.underway.api.mods.Outcome;
import dev.underway.kernel.spi.Witness;
import jdk.jfr.FlightRecorder;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Gives Flight Recorder an event for each transaction. Until a recording has been started, it loads no event class. */
@Component
public final class Flight implements Witness {
    private final boolean available = ModuleLayer.boot().findModule("jdk.jfr").isPresent();
    private @Nullable TransactionEvent event;

    @Override
    public void begun() {
        if (available && FlightRecorder.isInitialized()) {
            event = new TransactionEvent();
            event.begin();
        }
    }

    @Override
    public void ended(Outcome outcome, String by) {
        if (event == null) {
            begun();
        }
        if (event != null) {
            event.commit(outcome, by);
            event = null;
        }
    }
}
