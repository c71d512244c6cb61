package dev.underway.trench.engine;

import dev.underway.api.Scope;
import dev.underway.api.entity.EntityAdopted;
import dev.underway.api.host.Platform;
import dev.underway.api.net.Client;
import dev.underway.api.net.Ending;
import dev.underway.api.net.JoinSettings;
import dev.underway.api.net.Link;
import dev.underway.api.net.Member;
import dev.underway.api.net.Network;
import dev.underway.api.net.Receiver;
import dev.underway.api.state.Data;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.page.Lobby;
import dev.underway.trench.engine.page.Portholes;
import dev.underway.trench.engine.terrain.Mover;
import dev.underway.trench.engine.terrain.Outline;
import dev.underway.trench.engine.world.World;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The game thread of a peer. It ticks as far as the server has, and connects again when the connection is lost. */
final class Voyage {
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(4);
    private static final int MOST_TICKS_PER_TURN = 30;
    private static final int RETRIES = 60;

    final CompletableFuture<Boolean> playing = new CompletableFuture<>();
    final CompletableFuture<Ending> ended = new CompletableFuture<>();
    private final CompletableFuture<Boolean> begun = new CompletableFuture<>();
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private final Platform platform;
    private final Network network;
    private final World world;
    private final Portholes pages;
    private final JoinSettings settings;
    private final Supplier<Function<Receiver, Link>> route;
    private final Crashes crashes;
    private CompletableFuture<Function<Receiver, Link>> found;
    private @Nullable Client client;
    private int retries;
    private volatile boolean running = true;

    Voyage(
            Platform platform,
            Network network,
            World world,
            Portholes pages,
            JoinSettings settings,
            Supplier<Function<Receiver, Link>> route) {
        this.platform = platform;
        this.network = network;
        this.world = world;
        this.pages = pages;
        this.settings = settings;
        this.route = route;
        crashes = new Crashes(crash -> platform.game()
                .log()
                .error("Trench could not follow the server. " + platform.reportCrash(crash), crash));
        found = CompletableFuture.supplyAsync(route);
    }

    /** Returns once its thread is the game thread. */
    void start(Scope scope) {
        world.divers().leave(world.divers().local());
        // Mods take every vehicle for something with a body. That of a player follows their pose.
        scope.on(EntityAdopted.class, event -> {
            if (event.entity().parent().isEmpty()
                    && event.entity().as(Object.class).isEmpty()) {
                event.entity().wrap(new Mover(Vec.ZERO, new Outline(0, 1)));
            }
        });
        Thread thread = new Thread(this::run, "trench-game");
        thread.setDaemon(true);
        thread.start();
        begun.join();
    }

    void stop() {
        running = false;
        stopped.join();
    }

    /** Game thread. */
    void say(String line) {
        Optional.ofNullable(client)
                .filter(open -> open.self().isPresent())
                .orElseThrow(() -> new IllegalArgumentException("You are not playing yet."))
                .say(line);
    }

    /** Game thread. */
    Data state() {
        return Data.EMPTY
                .with("tick", network.tick())
                .with(
                        "players",
                        network.players().stream().map(Voyage::describe).toList());
    }

    private static Data describe(Member player) {
        return Data.EMPTY
                .with("name", player.name())
                .with(
                        "position",
                        player.pose()
                                .map(pose -> Data.EMPTY.with("x", pose.x()).with("y", pose.y()))
                                .orElse(Data.EMPTY))
                .with("vehicle", player.outfit().vehicle())
                .with("vitals", new TreeMap<>(player.outfit().vitals()))
                .with("equipment", player.outfit().equipment());
    }

    private void run() {
        try {
            crashes.guard(() -> world.watch(false));
            begun.complete(true);
            while (running) {
                crashes.guard(this::turn);
                LockSupport.parkNanos(TURN_NANOS);
            }
            crashes.guard(() -> Optional.ofNullable(client).ifPresent(Client::close));
        } finally {
            stopped.complete(true);
        }
    }

    private void turn() {
        Client now = client;
        if (now != null) {
            follow(now);
        } else if (found.isDone() && !ended.isDone()) {
            connect();
        }
        world.watch(false);
    }

    private void connect() {
        try {
            client = network.join(Lobby.EDITION, settings, found.join());
        } catch (CompletionException unreachable) {
            lost(new Ending(
                    Ending.Cause.LOST,
                    String.valueOf(Objects.requireNonNullElse(unreachable.getCause(), unreachable)
                            .getMessage())));
        } catch (IllegalStateException unusable) {
            ended.complete(new Ending(Ending.Cause.LEFT, String.valueOf(unusable.getMessage())));
        }
    }

    private void follow(Client now) {
        pages.exchange(now);
        for (int ticks = 0; network.exchange() && now.self().isPresent() && ticks < MOST_TICKS_PER_TURN; ticks++) {
            world.watch(true);
        }
        for (Member player : network.players()) {
            player.pose()
                    .ifPresent(pose -> player.entity()
                            .flatMap(entity -> entity.as(Mover.class))
                            .ifPresent(body -> body.place(new Vec(pose.x(), pose.y()), Vec.ZERO)));
        }
        if (now.self().isPresent()) {
            retries = RETRIES;
            playing.complete(true);
        } else if (!network.isHost()) {
            return;
        } else {
            client = null;
            lost(now.ended().join());
        }
    }

    private void lost(Ending ending) {
        if (ending.cause() != Ending.Cause.LOST || retries == 0) {
            ended.complete(ending);
            return;
        }
        if (retries-- == RETRIES) {
            pages.ended(ending);
            platform.game().log().warn(ending.text() + " Trying to connect again, " + RETRIES + " times at most.");
        }
        found = CompletableFuture.supplyAsync(route, CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS));
    }
}
