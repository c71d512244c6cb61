package dev.underway.kernel.swap;

import dev.underway.api.Log;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Outcome;
import dev.underway.kernel.felix.PlatformServices;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.spi.Witness;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Knows who asked for the transaction at hand and what they agreed to, and tells the witnesses. Worker thread. */
public final class Requests {
    private final PlatformServices services;
    private final Log log;
    private @Nullable Change current;

    public Requests(PlatformServices services, Log log) {
        this.services = services;
        this.log = log;
    }

    public Outcome serve(Change request, Supplier<Outcome> work) {
        current = request;
        try {
            return work.get();
        } finally {
            current = null;
        }
    }

    boolean acceptsNewSigners() {
        return current != null && current.acceptingNewSigners();
    }

    void begun() {
        tell(Witness::begun);
    }

    Outcome ended(Outcome outcome) {
        String by = current != null ? current.by() : unasked(outcome.action());
        tell(witness -> witness.ended(outcome, acceptsNewSigners() ? by + ", accepting new signers" : by));
        return outcome;
    }

    private static String unasked(String action) {
        if (action.equals(Action.RESCAN.word())) {
            return "a mods folder";
        }
        return action.equals(Action.FELIX.word()) ? "a Felix command" : "the platform";
    }

    private void tell(Consumer<Witness> news) {
        for (Witness witness : services.all(Witness.class)) {
            try {
                news.accept(witness);
            } catch (RuntimeException | LinkageError failure) {
                log.error("A change was not recorded: " + Faults.summary(failure), failure);
            }
        }
    }
}
