package dev.underway.trench.engine.page;

import dev.underway.api.Scope;
import dev.underway.api.net.Client;
import dev.underway.api.net.Ending;
import dev.underway.api.net.Received;
import dev.underway.api.net.Said;
import dev.underway.api.option.Keyboard;
import dev.underway.api.state.Data;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.control.Command;
import dev.underway.trench.engine.view.Json;
import dev.underway.trench.engine.view.Media;
import dev.underway.web.Peer;
import dev.underway.web.WebSite;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A peer's own pages. What the server sends is passed on to them, and what they do goes to the server. */
public final class Portholes implements WebSite {
    private static final int QUEUED = 256;
    private static final long MOVE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final Map<Peer, Porthole> pages = new ConcurrentHashMap<>();
    private final BlockingQueue<Consumer<Client>> orders = new ArrayBlockingQueue<>(QUEUED);
    private final Media media;
    private final Json json;
    private final Keyboard keyboard;
    private Data movement = Data.of(Map.of("x", 0, "y", 0));
    private long moved = System.nanoTime();
    private boolean moveIsNew;

    /** Each update builds on the last, so a page that has missed one waits for the whole scene. */
    private static final class Porthole {
        final Deque<String> waiting = new ArrayDeque<>();
        boolean asked;
        boolean follows;
    }

    /** A line of chat, with no scene. */
    private record Chat(List<Scene.Bulletin> bulletins) {}

    public Portholes(Media media, Json json, Keyboard keyboard, Scope scope) {
        this.media = media;
        this.json = json;
        this.keyboard = keyboard;
        scope.on(Received.class, event -> {
            if (event.message().has("update")) {
                pass(event.message().text("update"));
            }
        });
        scope.on(Said.class, line -> toAll(json.write(new Chat(List.of(Scene.Bulletin.of(0, line))))));
    }

    @Override
    public Optional<URL> file(String path) {
        return Pages.file(media, path);
    }

    @Override
    public void opened(Peer peer) {
        pages.put(peer, new Porthole());
    }

    @Override
    public void received(Peer peer, String message) {
        Optional<Command> command = json.command(message);
        Remark remark =
                command.isPresent() ? null : json.read(message, Remark.class).orElse(null);
        if (command.isEmpty() && remark == null) {
            peer.refuse("That message is not a command.");
        } else if (command.isPresent()
                ? !order(command.get())
                : (remark instanceof Remark.Say say && !orders.offer(client -> client.say(say.line())))) {
            peer.refuse("Commands are coming faster than the game takes them.");
        }
    }

    @Override
    public void closed(Peer peer) {
        pages.remove(peer);
        var unused = orders.offer(client -> {
            obey(new Command.Steer(Vec.ZERO), client);
            keyboard.releaseAll();
            client.send(Data.EMPTY.with("letGo", true));
        });
    }

    /** Says whether there was room for it. Any thread. */
    public boolean order(Command command) {
        return orders.offer(client -> obey(command, client));
    }

    /** Game thread. */
    public void exchange(Client client) {
        for (Consumer<Client> order = orders.poll(); order != null; order = orders.poll()) {
            order.accept(client);
        }
        if (moveIsNew || System.nanoTime() - moved >= MOVE_NANOS) {
            moved = System.nanoTime();
            moveIsNew = false;
            client.move(movement);
        }
        pages.forEach((socket, page) -> {
            if (!page.asked && client.self().isPresent()) {
                page.asked = true;
                client.send(Data.EMPTY.with("again", true));
            }
            if (!page.waiting.isEmpty() && socket.offer(page.waiting.element())) {
                page.waiting.remove();
            }
        });
    }

    /** The pages connect again by themselves, and get the whole scene once the peer plays again. Game thread. */
    public void ended(Ending ending) {
        List.copyOf(pages.keySet())
                .forEach(socket ->
                        socket.end(json.write(new Gate(new Gate.Door(Ending.Cause.LOST.name(), ending.text())))));
    }

    private void obey(Command command, Client client) {
        if (command instanceof Command.Steer steer) {
            move(movement.with("x", steer.direction().x())
                    .with("y", steer.direction().y()));
        } else if (command instanceof Command.AimAt aim) {
            move(movement.with("aimX", aim.offset().x())
                    .with("aimY", aim.offset().y()));
        } else {
            if (command instanceof Command.Keystroke stroke) {
                stroke.tell(keyboard);
            }
            client.send(Data.EMPTY.with("command", json.write((Record) command)));
        }
    }

    private void move(Data next) {
        movement = next;
        moveIsNew = true;
    }

    private void pass(String update) {
        if (Viewer.isWhole(update)) {
            pages.values().forEach(page -> page.follows = true);
        }
        toAll(update);
    }

    private void toAll(String message) {
        for (Porthole page : pages.values()) {
            if (page.waiting.size() == QUEUED) {
                page.waiting.clear();
                page.asked = false;
                page.follows = false;
            } else if (page.follows) {
                page.waiting.add(message);
            }
        }
    }
}
