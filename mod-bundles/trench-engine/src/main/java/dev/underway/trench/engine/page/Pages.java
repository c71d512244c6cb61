package dev.underway.trench.engine.page;

import dev.underway.api.mods.Notice;
import dev.underway.kit.Result;
import dev.underway.trench.engine.view.Chart;
import dev.underway.trench.engine.view.Frame;
import dev.underway.trench.engine.view.Json;
import dev.underway.trench.engine.view.Media;
import dev.underway.trench.engine.view.Words;
import dev.underway.trench.engine.world.Command;
import dev.underway.trench.engine.world.World;
import dev.underway.web.Peer;
import dev.underway.web.WebSite;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Deque;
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
    private static final int KEPT_BULLETINS = 32;

    private final Map<Peer, Viewer> viewers = new ConcurrentHashMap<>();
    private final BlockingQueue<Command> commands = new ArrayBlockingQueue<>(QUEUED_COMMANDS);
    private final Set<Peer> pilots = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean pilotLeft = new AtomicBoolean();
    private final Deque<Scene.Bulletin> bulletins = new ArrayDeque<>();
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
    private long announced;

    public Pages(World world, Media media, Json json) {
        this.media = media;
        this.world = world;
        this.json = json;
    }

    @Override
    public Optional<URL> file(String path) {
        return media.file(path).or(() -> Optional.ofNullable(Pages.class.getResource("/page/" + path)));
    }

    @Override
    public void opened(Peer peer) {
        viewers.put(peer, new Viewer(peer, json));
    }

    @Override
    public void received(Peer peer, String message) {
        Optional<Command> command = json.command(message);
        if (command.isEmpty()) {
            peer.refuse("That message is not a command.");
        } else if (commands.offer(command.get())) {
            pilots.add(peer);
        } else {
            peer.refuse("Commands are coming faster than the game takes them.");
        }
    }

    @Override
    public void closed(Peer peer) {
        viewers.remove(peer);
        if (pilots.remove(peer)) {
            pilotLeft.set(true);
        }
    }

    /** Runs the commands that have come. Game thread. */
    public void obey() {
        for (int taken = 0; taken < COMMANDS_PER_GAP && !commands.isEmpty(); taken++) {
            Result result = commands.remove().runIn(world.fleet());
            if (!result.done() && world.piloted().isPresent()) {
                announce("hint", result.why());
            }
        }
        if (commands.isEmpty() && pilotLeft.getAndSet(false)) {
            new Command.LetGo().runIn(world.fleet());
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
            new Command.LetGo().runIn(world.fleet());
        }
    }

    /** Game thread. */
    public void announce(Notice notice) {
        announce(notice.type().name().toLowerCase(Locale.ROOT).replace('_', '-'), notice.text());
    }

    private void announce(String type, String text) {
        if (bulletins.size() == KEPT_BULLETINS) {
            bulletins.removeFirst();
        }
        bulletins.add(new Scene.Bulletin(++announced, type, Words.clip(text)));
    }

    /** Has the world as it is now sent to the open pages. Game thread. */
    public void show(long tick, boolean paused) {
        if (!viewers.isEmpty()) {
            Scene scene = new Scene(
                    Chart.of(world, media),
                    world.terrain().rows(),
                    Frame.of(world, tick, paused),
                    List.copyOf(bulletins));
            sender.execute(() -> viewers.values().forEach(viewer -> viewer.show(scene)));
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
}
