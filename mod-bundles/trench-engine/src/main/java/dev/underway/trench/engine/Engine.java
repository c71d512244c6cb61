package dev.underway.trench.engine;

import dev.underway.api.Id;
import dev.underway.api.Scope;
import dev.underway.api.asset.Assets;
import dev.underway.api.command.CommandSpec;
import dev.underway.api.command.Console;
import dev.underway.api.host.Game;
import dev.underway.api.host.Platform;
import dev.underway.api.mods.Notice;
import dev.underway.api.net.JoinSettings;
import dev.underway.api.net.Link;
import dev.underway.api.net.Network;
import dev.underway.api.net.Receiver;
import dev.underway.api.net.ServerSettings;
import dev.underway.api.save.Saves;
import dev.underway.api.state.Data;
import dev.underway.api.state.Loaded;
import dev.underway.api.text.Texts;
import dev.underway.internal.Joinable;
import dev.underway.kit.craft.Crafted;
import dev.underway.kit.unlock.Unlocked;
import dev.underway.trench.engine.control.Command;
import dev.underway.trench.engine.page.Lobby;
import dev.underway.trench.engine.page.Pages;
import dev.underway.trench.engine.page.Portholes;
import dev.underway.trench.engine.view.Json;
import dev.underway.trench.engine.view.Media;
import dev.underway.trench.engine.view.Summary;
import dev.underway.trench.engine.world.Spawner;
import dev.underway.trench.engine.world.World;
import dev.underway.web.Web;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Trench, as the launcher starts it and the shell drives it. */
@Component(
        service = {Game.class, Joinable.class, Engine.class},
        immediate = true)
public final class Engine implements Game, Joinable {
    /** Beside one for each place: those of the local player, and those that are being asked for a name. */
    private static final int SPARE_SOCKETS = 64;

    private final Json json = new Json();
    private final Platform platform;
    private final World world;
    private final Web web;
    private final Network network;
    private final Console console;
    private final Pier pier;
    private final Autosave autosave;
    private final Media media;
    private final String address;
    private final String port;
    private final boolean paused;
    /** What has been started, the last first. */
    private final Deque<Runnable> stops = new ArrayDeque<>();

    private volatile @Nullable Loop loop;
    private volatile @Nullable Aboard peer;

    @Activate
    public Engine(
            @Reference Platform platform,
            @Reference World world,
            @Reference Web web,
            @Reference Network network,
            @Reference Console console,
            @Reference Pier pier,
            @Reference Saves saves,
            @Reference Texts texts,
            @Reference Assets assets,
            BundleContext context) {
        this.platform = platform;
        this.world = world;
        this.web = web;
        this.network = network;
        this.console = console;
        this.pier = pier;
        autosave = new Autosave(
                saves, platform.game().log(), !Boolean.parseBoolean(context.getProperty("underway.fresh")));
        media = new Media(texts, assets);
        address = Objects.requireNonNullElse(context.getProperty("underway.bind"), "127.0.0.1");
        port = Objects.requireNonNullElse(context.getProperty("underway.port"), "8080");
        paused = Boolean.parseBoolean(context.getProperty("underway.paused"));
    }

    @Override
    public synchronized URI start() {
        return starting(this::serve);
    }

    @Override
    public synchronized Started join(JoinSettings settings, Supplier<Function<Receiver, Link>> route) {
        return starting(scope -> {
            Portholes pages = new Portholes(media, json, world.kit().keyboard(), scope);
            Web.Listening page = web.listen(address, Integer.parseInt(port), pages);
            stops.push(page::close);
            Voyage voyage = new Voyage(platform, network, world, pages, settings, route);
            scope.own(console.add(
                    "peer",
                    CommandSpec.of("say", "Says a line in chat, or with a slash runs a command on the server.")
                            .takes("line", String.class)
                            .runs(call -> {
                                voyage.say(call.get("line", String.class));
                                return null;
                            }))::cancel);
            peer = new Aboard(voyage, pages);
            voyage.start(scope);
            stops.push(voyage::stop);
            return new Started(page.address(), voyage.playing, voyage.ended);
        });
    }

    @Override
    @Deactivate
    public synchronized void stop() {
        loop = null;
        peer = null;
        while (!stops.isEmpty()) {
            stops.pop().run();
        }
    }

    /** Hands a command to the server, and says whether this game is a peer and so has done that. */
    boolean relays(Command command) {
        Aboard aboard = peer;
        if (aboard != null && !aboard.pages().order(command)) {
            throw new IllegalArgumentException("Commands are coming faster than the game takes them.");
        }
        return aboard != null;
    }

    private <T> T starting(Function<Scope, T> work) {
        if (!stops.isEmpty()) {
            throw new IllegalStateException("The game is running already.");
        }
        // The caller is the game thread until the loop begins.
        platform.idle();
        Scope.Child scope = platform.game().child("pages");
        stops.push(scope::cancel);
        try {
            return work.apply(scope);
        } catch (RuntimeException failure) {
            stop();
            throw failure;
        }
    }

    private URI serve(Scope scope) {
        ServerSettings settings = network.settings(platform.home().resolve("server.yaml"));
        Lobby lobby = new Lobby(network, settings, world);
        stops.push(lobby.server()::close);
        stops.push(console.players(() -> Pilot.players(world))::cancel);
        Pages pages = new Pages(world, media, json, lobby, scope);
        stops.push(pages::close);
        Web.Listening page = web.listen(
                address,
                Integer.parseInt(port),
                pages,
                new Web.Access(settings.capacity() + SPARE_SOCKETS, settings.hostName(), settings.tls()));
        stops.push(page::close);
        stops.push(pier::close);
        pier.serve(lobby.server(), settings, address, page.address().getPort());
        scope.on(Notice.class, pages::announce);
        scope.on(Unlocked.class, pages::unlocked);
        scope.on(Crafted.class, pages::crafted);
        scope.on(Loaded.class, event -> pages.loaded());

        Loop started = new Loop(platform, world, pages, autosave, paused);
        loop = started;
        stops.push(started::stop);
        started.start();
        return page.address();
    }

    private void requireHost() {
        if (peer != null) {
            throw new IllegalArgumentException("The world is the server's. Do that in its shell.");
        }
    }

    @Override
    public void step(int ticks) {
        requireHost();
        Loop current = loop;
        if (ticks < 0) {
            throw new IllegalArgumentException("The game cannot step back. Give 0 or more ticks.");
        } else if (current == null) {
            throw new IllegalStateException("The game is not running.");
        }
        current.step(ticks);
    }

    @Override
    public Data state() {
        Aboard aboard = peer;
        if (aboard != null) {
            return platform.call(aboard.voyage()::state);
        }
        return json.toData(betweenTicks(() -> Summary.of(world, media, platform, paused)));
    }

    @Override
    public String spawn(Id content) {
        requireHost();
        return betweenTicks(() -> new Spawner(world, platform.mods()).spawn(content));
    }

    private <T> T betweenTicks(Supplier<T> work) {
        return platform.call(() -> {
            world.followMods();
            return work.get();
        });
    }

    private record Aboard(Voyage voyage, Portholes pages) {}
}
