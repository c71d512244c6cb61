package dev.underway.api.net;

import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ConsumerType;

/** Asks the player before a server's mods are fetched or run. Game thread; it must not wait. */
@ConsumerType
@FunctionalInterface
public interface Consent {
    /** What the player said. */
    enum Answer {
        NO,
        /** Yes to these exact files. Any other that the server takes up later is asked about again. */
        THESE,
        /** Yes to these, and to whatever the server takes up while this connection lasts. */
        THESE_AND_UPDATES
    }

    /** Shows the difference. If the server moves on meanwhile, the answer is ignored and this is asked anew. */
    CompletionStage<Answer> ask(Difference difference);
}
