package dev.underway.trench.engine.page;

import dev.underway.api.net.Ending;
import dev.underway.api.net.Member;
import dev.underway.api.net.Said;
import dev.underway.api.net.ThinClient;
import dev.underway.api.net.Visit;
import dev.underway.trench.engine.control.Command;
import dev.underway.trench.engine.menu.Menus;
import dev.underway.trench.engine.view.Json;
import dev.underway.trench.engine.world.World;
import dev.underway.web.Peer;
import java.net.InetAddress;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One page on the server. The web's threads queue what it sends, and the game thread takes it from there. */
final class Visitor implements ThinClient {
    private static final int QUEUED_COMMANDS = 1024;
    private static final int COMMANDS_PER_GAP = 64;
    private static final long NAMELESS_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final BlockingQueue<Command> commands = new ArrayBlockingQueue<>(QUEUED_COMMANDS);
    private final long opened = System.nanoTime();
    private final Peer socket;
    private final Lobby lobby;
    private final Json json;
    private final boolean local;
    private volatile @Nullable Visit visit;
    private volatile boolean closed;
    private @Nullable Station station;

    /** A page on the server's own machine is the local player's, unless it asks to join as another. */
    Visitor(Peer socket, Lobby lobby, Json json) {
        this.socket = socket;
        this.lobby = lobby;
        this.json = json;
        visit = socket.address().isLoopbackAddress() && !socket.query().equals("join")
                ? lobby.local().orElse(null)
                : null;
        local = visit != null;
    }

    void greet() {
        if (!local) {
            var unused = socket.offer(json.write(Gate.ASK));
        }
    }

    /** Web's thread. */
    void received(String message) {
        Optional<Command> command = json.command(message);
        Remark remark =
                command.isPresent() ? null : json.read(message, Remark.class).orElse(null);
        Visit own = visit;
        if (command.isEmpty() && remark == null) {
            socket.refuse("That message is not a command.");
        } else if (own == null) {
            if (remark instanceof Remark.Join join) {
                enter(join);
            }
        } else {
            own.heard();
            if (remark instanceof Remark.Say say) {
                own.say(say.line());
            } else if (command.isPresent() && !commands.offer(command.get())) {
                socket.refuse("Commands are coming faster than the game takes them.");
            }
        }
    }

    /** Web's thread. */
    synchronized void closed() {
        closed = true;
        if (!local && visit != null) {
            visit.leave();
        }
    }

    Optional<Station> station() {
        return Optional.ofNullable(station);
    }

    /** Runs the commands that have come, and says whether the page is still there. */
    boolean obey(World world, Menus menus) {
        if (local && station == null) {
            station =
                    new Station(new Viewer(socket::offer, json), world.divers().local());
        } else if (visit == null && System.nanoTime() - opened > NAMELESS_NANOS) {
            socket.refuse("No name was given.");
        }
        boolean gone = closed;
        Station own = station;
        for (int taken = 0; own != null && taken < COMMANDS_PER_GAP && !commands.isEmpty(); taken++) {
            own.obey(commands.remove(), world, menus);
        }
        if (gone && own != null && commands.isEmpty()) {
            own.letGo(world, menus);
        }
        return !gone || (own != null && !commands.isEmpty());
    }

    boolean isLocal() {
        return local;
    }

    @Override
    public InetAddress address() {
        return socket.address();
    }

    @Override
    public synchronized void admitted(Member self) {
        station = new Station(new Viewer(socket::offer, json), lobby.diver(self));
        Objects.requireNonNull(visit).ready();
    }

    @Override
    public void said(Said line) {
        station().ifPresent(own -> own.hear(line));
    }

    @Override
    public void ended(Ending ending) {
        station = null;
        socket.end(json.write(Gate.of(ending)));
    }

    private synchronized void enter(Remark.Join join) {
        if (!closed) {
            visit = lobby.server().enter(this, join.name(), join.password(), join.secret());
        }
    }
}
