package dev.underway.itests.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.Outcome;
import dev.underway.api.net.Consent;
import dev.underway.api.net.Difference;
import dev.underway.api.net.Edition;
import dev.underway.api.net.Ending;
import dev.underway.api.net.JoinSettings;
import dev.underway.api.net.Server;
import dev.underway.api.net.ServerSettings;
import dev.underway.fixtures.Rig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A server and two peers that all tests share. Each test starts with no mods, no players and a clock that stands still. */
@ExtendWith(Session.Sites.class)
abstract class Session {
    static final Edition GAME = new Edition("reef", "1.4.2");
    static final InetAddress HERE = InetAddress.getLoopbackAddress();

    static Site host;
    static Site ann;
    static Site bob;
    static Path folder;

    final AtomicLong clock = new AtomicLong();
    final List<Difference> asked = new ArrayList<>();
    Server server;
    boolean paused;

    /** Starts the three once, and closes them when the last test has run. */
    static final class Sites implements BeforeAllCallback {
        @Override
        public void beforeAll(ExtensionContext context) throws IOException {
            if (host == null) {
                folder = Files.createTempDirectory(Path.of("target"), "sites").toAbsolutePath();
                host = new Site(folder.resolve("host"));
                ann = new Site(folder.resolve("ann"));
                bob = new Site(folder.resolve("bob"));
                context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put("sites", (AutoCloseable)
                        () -> all().forEach(site -> site.underway.close()));
            }
        }
    }

    static List<Site> all() {
        return List.of(host, ann, bob);
    }

    @AfterEach
    void endTheSession() throws IOException {
        if (server != null) {
            server.close();
        }
        for (Site peer : List.of(ann, bob)) {
            if (peer.client != null) {
                peer.client.close();
                ending(peer);
            }
        }
        List<String> errors = all().stream()
                .flatMap(site -> site.log.stream())
                .filter(line -> line.contains("ERROR [dev.underway"))
                .toList();
        all().forEach(Site::forget);
        Files.deleteIfExists(host.home.resolve("store/players.txt"));
        assertThat(errors).isEmpty();
    }

    final void serve() {
        serve(ServerSettings.DEFAULT);
    }

    final void serve(ServerSettings settings) {
        if (server != null) {
            server.close();
        }
        server = host.network.host(GAME, settings.clock(clock::get));
    }

    /** The settings that a file with this text gives. */
    static ServerSettings settings(String yaml) {
        try {
            return host.network.settings(Files.writeString(folder.resolve("server.yaml"), yaml));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Notes each question, and gives this answer. */
    final JoinSettings answering(String name, Consent.Answer answer) {
        return JoinSettings.as(name).consent(difference -> {
            asked.add(difference);
            return CompletableFuture.completedFuture(answer);
        });
    }

    final Line dial(Site peer, Edition game, JoinSettings settings, Line line) {
        peer.line = line;
        peer.client = peer.network.join(game, settings.clock(clock::get), receiver -> line.connect(server, receiver));
        return line;
    }

    final Line dial(Site peer, JoinSettings settings) {
        return dial(peer, GAME, settings, new Line(HERE));
    }

    final void join(Site peer, JoinSettings settings) {
        dial(peer, settings);
        until(() -> peer.plays() || peer.client.ended().isDone());
        assertThat(peer.client.ended().getNow(null)).isNull();
        settle();
    }

    final void join(Site peer, String name) {
        join(peer, JoinSettings.as(name));
    }

    final void joinBoth() {
        join(ann, "Ann");
        join(bob, "Bob");
    }

    final Ending refusal(Site peer, JoinSettings settings) {
        dial(peer, settings);
        return ending(peer);
    }

    final Ending ending(Site peer) {
        until(() -> peer.client.ended().isDone());
        settle();
        return peer.client.ended().join();
    }

    final void turn() {
        host.turn(paused);
        ann.turn(false);
        bob.turn(false);
    }

    /** Enough turns for a message to go round, and for a report. */
    final void settle() {
        for (int count = 0; count < 8; count++) {
            turn();
        }
    }

    final void until(BooleanSupplier condition) {
        Rig.await(() -> {
            if (condition.getAsBoolean()) {
                return true;
            }
            turn();
            return false;
        });
    }

    /** Moves the clock a second at a time, so that those who can are heard meanwhile. */
    final void pass(int seconds) {
        for (int second = 0; second < seconds; second++) {
            clock.addAndGet(TimeUnit.SECONDS.toNanos(1));
            turn();
            turn();
        }
    }

    /** Makes a change on one site while all play on. */
    final Outcome change(Site site, Change change) {
        CompletableFuture<Outcome> outcome = site.rig.mods().submit(change);
        until(outcome::isDone);
        settle();
        return outcome.join();
    }

    static void everywhere(Path... mods) {
        all().forEach(site -> site.rig.install(mods));
    }
}
