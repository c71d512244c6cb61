package dev.underway.internal;

import dev.underway.api.net.Ending;
import dev.underway.api.net.JoinSettings;
import dev.underway.api.net.Link;
import dev.underway.api.net.Receiver;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;

/** A game that runs as a bundle and can start as a peer, as the command line sees it. */
@ConsumerType
public interface Joinable {
    /**
     * A game that has started as a peer.
     *
     * @param playing completes when it first plays
     * @param ended completes when it has stopped trying to
     */
    record Started(URI page, CompletableFuture<Boolean> playing, CompletableFuture<Ending> ended) {}

    /**
     * Starts the game loop, in place of {@code Game.start}.
     *
     * @param route finds the server before each attempt to connect, off the game thread. It may wait, and throws
     *     {@link IllegalStateException} with a message for the user
     */
    Started join(JoinSettings settings, Supplier<Function<Receiver, Link>> route);
}
