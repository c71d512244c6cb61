package dev.underway.net.peer;

import dev.underway.api.command.Permission;
import dev.underway.api.entity.Entity;
import dev.underway.api.net.Member;
import dev.underway.api.net.Outfit;
import dev.underway.api.net.Pose;
import dev.underway.api.state.Data;
import dev.underway.net.session.Plain;
import dev.underway.net.wire.Message;
import java.util.Optional;

/** A player as a peer sees them. */
final class Fellow implements Member {
    private final Replica replica;
    private Message.Sheet sheet;
    private Optional<Pose> pose = Optional.empty();
    private long sequence = Long.MIN_VALUE;

    Fellow(Replica replica, Message.Sheet sheet) {
        this.replica = replica;
        this.sheet = sheet;
    }

    void update(Message.Sheet now) {
        sheet = now;
    }

    /** Passes over a pose that a newer one has overtaken. */
    void seen(long number, Pose at) {
        if (number > sequence) {
            sequence = number;
            pose = Optional.of(at);
        }
    }

    @Override
    public String id() {
        return sheet.id();
    }

    @Override
    public String name() {
        return Plain.line(sheet.name(), 100);
    }

    @Override
    public Permission level() {
        return sheet.level();
    }

    @Override
    public Data data() {
        return Data.EMPTY;
    }

    @Override
    public void data(Data data) {
        throw serverOnly();
    }

    @Override
    public Optional<Entity> entity() {
        return replica.find(sheet.entity());
    }

    @Override
    public void entity(Entity entity) {
        throw serverOnly();
    }

    @Override
    public Optional<Pose> pose() {
        return pose;
    }

    @Override
    public void pose(Pose at) {
        throw serverOnly();
    }

    @Override
    public Outfit outfit() {
        return sheet.outfit();
    }

    @Override
    public void outfit(Outfit outfit) {
        throw serverOnly();
    }

    @Override
    public void send(Data message) {
        throw serverOnly();
    }

    @Override
    public long backlog() {
        return 0;
    }

    @Override
    public void tell(String text) {
        throw serverOnly();
    }

    @Override
    public void kick(String reason) {
        throw serverOnly();
    }

    @Override
    public String toString() {
        return name();
    }

    private static IllegalStateException serverOnly() {
        return new IllegalStateException("Only the server changes a player. Ask it with a remote call.");
    }
}
