package dev.underway.trench.engine.page;

import dev.underway.api.Order;
import dev.underway.api.entity.Entity;
import dev.underway.api.mods.Notice;
import dev.underway.kit.craft.Crafted;
import dev.underway.kit.unlock.Unlocked;
import dev.underway.trench.engine.control.Command;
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
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The open pages. The game thread only takes their commands from a queue and leaves a scene for the sender, so
 * nothing that a browser does can hold up a tick.
 */
public final class Pages implements WebSite, AutoCloseable {
    private static final int QUEUED_COMMANDS = 1024;
    private static final int COMMANDS_PER_GAP = 64;

    private final Map<Peer, Station> stations = new ConcurrentHashMap<>();
    private final BlockingQueue<Order> commands = new ArrayBlockingQueue<>(QUEUED_COMMANDS);
    private final Set<Peer> pilots = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean pilotLeft = new AtomicBoolean();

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

    public Pages(World world, Media media, Json json) {
        this.media = media;
        menus = new Menus(world, media);
        this.world = world;
        this.json = json;
    }

    @Override
    public Optional<URL> file(String path) {
        return media.file(path).or(() -> Optional.ofNullable(Pages.class.getResource("/page/" + path)));
    }

    @Override
    public void opened(Peer peer) {
        stations.put(peer, new Station(new Viewer(peer, json), world.divers().local()));
    }

    @Override
    public void received(Peer peer, String message) {
        Optional<Command> command = json.command(message);
        if (command.isEmpty()) {
            peer.refuse("That message is not a command.");
        } else if (commands.offer(new Order(peer, command.get()))) {
            if (!(command.get() instanceof Command.Open)) {
                pilots.add(peer);
            }
        } else {
            peer.refuse("Commands are coming faster than the game takes them.");
        }
    }

    @Override
    public void closed(Peer peer) {
        stations.remove(peer);
        if (pilots.remove(peer)) {
            pilotLeft.set(true);
        }
    }

    /** Runs the commands that have come. Game thread. */
    public void obey() {
        for (int taken = 0; taken < COMMANDS_PER_GAP && !commands.isEmpty(); taken++) {
            Order order = commands.remove();
            Station station = stations.get(order.from());
            if (station != null) {
                station.obey(order.command(), world, menus);
            }
        }
        if (commands.isEmpty() && pilotLeft.getAndSet(false)) {
            release();
        }
    }

    /** Tells the pages of a load. Game thread. */
    public void loaded() {
        announce("hint", "A save was loaded.");
        // The keys that were down when it was saved are not down now, and no page will release them.
        if (!pilots.isEmpty()) {
            pilotLeft.set(true);
        }
    }

    /** Releases what the pages hold down, for a game that stops under them. Game thread. */
    public void letGo() {
        if (!pilots.isEmpty()) {
            release();
        }
    }

    private void release() {
        new Command.LetGo().runFor(world.divers().local(), world, menus);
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

    private void tell(Entity vehicle, String type, String text) {
        stations.values().stream()
                .filter(station -> station.pilots(vehicle))
                .forEach(station -> station.announce(type, text));
    }

    private void announce(String type, String text) {
        stations.values().forEach(station -> station.announce(type, text));
    }

    /** Has the world as it is now sent to the open pages. Game thread. */
    public void show(long tick, boolean paused) {
        if (!stations.isEmpty()) {
            Chart chart = Chart.of(world, media);
            List<String> rows = world.terrain().rows();
            Frame frame = Frame.of(world, tick, paused);
            List<Runnable> sendings = stations.values().stream()
                    .map(station -> station.prepare(chart, rows, frame.seenBy(station.diver(), world, media), menus))
                    .toList();
            sender.execute(() -> sendings.forEach(Runnable::run));
        }
    }

    @Override
    public void close() {
        sender.shutdownNow();
    }

    private static Thread senderThread(Runnable work) {
        Thread thread = new Thread(work, "trench-sender");
        thread.setDaemon(true);
        return thread;
    }

    private record Order(Peer from, Command command) {}
}
