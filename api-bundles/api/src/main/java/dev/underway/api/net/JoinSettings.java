package dev.underway.api.net;

import dev.underway.api.Internal;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;

/** How a game joins a server. Immutable: each setter returns a changed copy. */
public final class JoinSettings {
    private final String name;
    private final String password;
    private final Consent consent;
    private final LongSupplier clock;

    private JoinSettings(String name, String password, Consent consent, LongSupplier clock) {
        this.name = name;
        this.password = password;
        this.consent = consent;
        this.clock = clock;
    }

    /** As the player of this name. */
    public static JoinSettings as(String name) {
        return new JoinSettings(
                name, "", difference -> CompletableFuture.completedFuture(Consent.Answer.NO), System::nanoTime);
    }

    public String name() {
        return name;
    }

    /** The default is empty, for none. */
    public JoinSettings password(String value) {
        return new JoinSettings(name, value, consent, clock);
    }

    public String password() {
        return password;
    }

    /** Asks the player about the server's mods. The default always says no. */
    public JoinSettings consent(Consent value) {
        return new JoinSettings(name, password, value, clock);
    }

    public Consent consent() {
        return consent;
    }

    /** See {@link ServerSettings#clock(LongSupplier)}. */
    @Internal
    public JoinSettings clock(LongSupplier value) {
        return new JoinSettings(name, password, consent, value);
    }

    @Internal
    public LongSupplier clock() {
        return clock;
    }
}
