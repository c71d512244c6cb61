package dev.underway.net.server;

import dev.underway.api.command.Permission;
import dev.underway.api.command.Player;
import dev.underway.api.entity.Entity;
import dev.underway.api.net.Ending;
import dev.underway.api.net.Member;
import dev.underway.api.net.Outfit;
import dev.underway.api.net.Pose;
import dev.underway.api.net.Said;
import dev.underway.api.state.Data;
import dev.underway.net.session.Plain;
import dev.underway.net.wire.Allowance;
import dev.underway.net.wire.Message;
import java.net.InetAddress;
import java.time.Duration;
import java.util.Optional;

/** One connection, from its first message to its end, and the player that it becomes. Game thread. */
abstract class Seat implements Member {
    private static final int LINES_PER_SECOND = 2;

    /** How far it has come. */
    enum Stage {
        NEW,
        CHECKING,
        SYNCING,
        PLAYING,
        GONE
    }

    final Host host;
    final InetAddress address;
    final Allowance lines;
    Stage stage = Stage.NEW;
    int number;
    Register.Entry entry = new Register.Entry("", "", "", Permission.PLAYER);
    boolean admin;
    private long since;
    private Optional<Entity> entity = Optional.empty();
    private Optional<Pose> pose = Optional.empty();
    private Outfit outfit = Outfit.NONE;

    Seat(Host host, InetAddress address) {
        this.host = host;
        this.address = address;
        since = host.now();
        lines = new Allowance(LINES_PER_SECOND, since);
    }

    /** Takes what has come, and ends the connection if it is over. */
    abstract void hear(long now);

    /** It has a place, and its first sync begins. */
    abstract void admitted();

    abstract void show(Said line);

    abstract void flush(long now);

    abstract void disconnect(Ending ending);

    /** Whether it is the player at the server's own machine. */
    abstract boolean local();

    final void serve(long now) {
        try {
            hear(now);
        } catch (RuntimeException failure) {
            host.log().error("A message from " + address.getHostAddress() + " could not be handled.", failure);
            end(Ending.Cause.PROTOCOL, "The server could not handle a message.");
        }
        Duration patience = stage == Stage.NEW ? Door.GREETING : host.settings.syncTimeout();
        if (stage.compareTo(Stage.PLAYING) < 0 && now - since > patience.toNanos()) {
            end(
                    Ending.Cause.LIMIT,
                    (stage == Stage.SYNCING ? "The first sync" : "Asking for a place") + " took more than "
                            + patience.toSeconds() + " seconds. Try again.");
        }
    }

    final void admit(Register.Entry who, int as) {
        entry = who;
        number = as;
        admin = host.settings.localAdmin() && address.isLoopbackAddress();
        stage = Stage.SYNCING;
        since = host.now();
        admitted();
    }

    final boolean hasPlace() {
        return stage == Stage.SYNCING || stage == Stage.PLAYING;
    }

    final void end(Ending.Cause cause, String text) {
        if (stage != Stage.GONE) {
            stage = Stage.GONE;
            Ending ending = new Ending(cause, text);
            disconnect(ending);
            host.gone(this, ending);
        }
    }

    final Player player() {
        return new Player(id(), name(), entity());
    }

    final Message.Sheet sheet() {
        return new Message.Sheet(
                number, id(), name(), level(), entity().map(Entity::id).orElse(0L), outfit);
    }

    @Override
    public final String id() {
        return entry.id();
    }

    @Override
    public final String name() {
        return entry.name();
    }

    @Override
    public final Permission level() {
        return admin ? Permission.ADMIN : entry.level();
    }

    @Override
    public final Data data() {
        return host.data(id());
    }

    @Override
    public final void data(Data data) {
        host.data(id(), data);
    }

    @Override
    public final Optional<Entity> entity() {
        return entity.filter(Entity::alive);
    }

    @Override
    public final void entity(Entity own) {
        if (!entity.equals(Optional.of(own))) {
            host.mirror.name(own);
            entity = Optional.of(own);
            host.announce(this);
        }
    }

    @Override
    public final Optional<Pose> pose() {
        return pose;
    }

    @Override
    public final void pose(Pose now) {
        pose = Optional.of(now);
    }

    @Override
    public final Outfit outfit() {
        return outfit;
    }

    @Override
    public final void outfit(Outfit now) {
        if (!now.equals(outfit)) {
            outfit = now;
            host.changed(this);
        }
    }

    @Override
    public final void tell(String text) {
        if (hasPlace()) {
            show(new Said(Said.Type.NOTE, "", Plain.lines(text)));
        }
    }

    @Override
    public final void kick(String reason) {
        end(Ending.Cause.KICKED, ("You were kicked. " + Plain.line(reason, Chat.LONGEST)).strip());
    }

    @Override
    public final String toString() {
        return name();
    }
}
