package dev.underway.trench.engine.page;

import dev.underway.api.Scope;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Notice;
import dev.underway.kit.craft.Crafted;
import dev.underway.kit.unlock.Unlocked;
import dev.underway.trench.engine.menu.Menus;
import dev.underway.trench.engine.view.Chart;
import dev.underway.trench.engine.view.Frame;
import dev.underway.trench.engine.view.Json;
import dev.underway.trench.engine.view.Media;
import dev.underway.trench.engine.world.World;
import dev.underway.web.Peer;
import dev.underway.web.WebSite;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The players' pages. The game thread only takes their commands from queues and leaves a scene for the sender, so
 * nothing that a browser does can hold up a tick.
 */
public final class Pages implements WebSite, AutoCloseable {
    private final Map<Peer, Visitor> visitors = new ConcurrentHashMap<>();

    /** Holds one scene, and drops it for a newer. */
    private final ExecutorService sender = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(1),
            Pages::senderThread,
            new ThreadPoolExecutor.DiscardOldestPolicy());

    private final World world;
    private final Json json;
    private final Media media;
    private final Menus menus;
    private final Lobby lobby;
    private boolean loaded;

    public Pages(World world, Media media, Json json, Lobby lobby, Scope scope) {
        this.media = media;
        menus = new Menus(world, media);
        this.world = world;
        this.json = json;
        this.lobby = lobby;
        lobby.listen(
                scope,
                menus,
                json,
                line -> visitors.values().stream().filter(Visitor::isLocal).forEach(visitor -> visitor.said(line)));
    }

    static Optional<URL> file(Media media, String path) {
        return media.file(path).or(() -> Optional.ofNullable(Pages.class.getResource("/page/" + path)));
    }

    @Override
    public Optional<URL> file(String path) {
        return file(media, path);
    }

    @Override
    public void opened(Peer peer) {
        Visitor visitor = new Visitor(peer, lobby, json);
        visitors.put(peer, visitor);
        visitor.greet();
    }

    @Override
    public void received(Peer peer, String message) {
        Optional.ofNullable(visitors.get(peer)).ifPresent(visitor -> visitor.received(message));
    }

    @Override
    public void closed(Peer peer) {
        Optional.ofNullable(visitors.get(peer)).ifPresent(Visitor::closed);
    }

    /** Runs the commands that have come, and hears and tells the players. Game thread. */
    public void obey() {
        visitors.values().removeIf(visitor -> !visitor.obey(world, menus));
        if (loaded) {
            loaded = false;
            letGo();
        }
        lobby.exchange();
    }

    /** Tells the pages of a load. Game thread. */
    public void loaded() {
        announce("hint", "A save was loaded.");
        // The keys that were down when it was saved are not down now, and no page will release them.
        loaded = true;
    }

    /** Releases what the pages hold down, and disconnects the players, for a game that stops under them. Game thread. */
    public void end() {
        letGo();
        lobby.server().close();
    }

    /** Game thread. */
    public void announce(Notice notice) {
        announce(notice.type().name().toLowerCase(Locale.ROOT).replace('_', '-'), notice.text());
    }

    /** Game thread. */
    public void unlocked(Unlocked event) {
        event.spec().message().ifPresent(message -> tell(event.owner(), "researched", message));
    }

    /** Game thread. */
    public void crafted(Crafted event) {
        if (!event.result().done()) {
            tell(event.crafter(), "hint", event.result().why());
        }
    }

    /** Has the world as it is now sent to the open pages. Game thread. */
    public void show(long tick, boolean paused) {
        lobby.report();
        List<Station> stations = stations().toList();
        if (!stations.isEmpty()) {
            Chart chart = Chart.of(world, media);
            List<String> rows = world.terrain().rows();
            Frame frame = Frame.of(world, tick, paused);
            List<Runnable> sendings = stations.stream()
                    .map(station -> station.prepare(chart, rows, frame.seenBy(station.diver(), world, media), menus))
                    .toList();
            sender.execute(() -> sendings.forEach(Runnable::run));
        }
    }

    @Override
    public void close() {
        sender.shutdownNow();
    }

    private Stream<Station> stations() {
        return Stream.concat(
                visitors.values().stream().flatMap(visitor -> visitor.station().stream()), lobby.stations());
    }

    private void letGo() {
        stations().forEach(station -> station.letGo(world, menus));
    }

    private void tell(Entity vehicle, String type, String text) {
        stations().filter(station -> station.pilots(vehicle)).forEach(station -> station.announce(type, text));
    }

    private void announce(String type, String text) {
        stations().forEach(station -> station.announce(type, text));
    }

    private static Thread senderThread(Runnable work) {
        Thread thread = new Thread(work, "trench-sender");
        thread.setDaemon(true);
        return thread;
    }
}
