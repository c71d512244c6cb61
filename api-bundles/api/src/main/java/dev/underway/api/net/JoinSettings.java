package dev.underway.api.net;

import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;

/**
 * How a game joins a server.
 *
 * @param password empty for none
 * @param clock see {@link ServerSettings#clock(LongSupplier)}
 */
public record JoinSettings(String name, String password, Consent consent, LongSupplier clock) {
    /** With no password, and with no consent to run the server's mods. */
    public static JoinSettings as(String name) {
        return new JoinSettings(
                name, "", difference -> CompletableFuture.completedFuture(Consent.Answer.NO), System::nanoTime);
    }

    public JoinSettings password(String value) {
        return new JoinSettings(name, value, consent, clock);
    }

    public JoinSettings consent(Consent value) {
        return new JoinSettings(name, password, value, clock);
    }

    public JoinSettings clock(LongSupplier value) {
        return new JoinSettings(name, password, consent, value);
    }

    @Override
    public String toString() {
        return "JoinSettings[" + name + "]";
    }
}
