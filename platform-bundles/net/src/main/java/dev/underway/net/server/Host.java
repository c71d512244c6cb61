package dev.underway.net.server;

import dev.underway.api.Log;
import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.entity.Entity;
import dev.underway.api.net.Edition;
import dev.underway.api.net.Ending;
import dev.underway.api.net.Joined;
import dev.underway.api.net.Left;
import dev.underway.api.net.Link;
import dev.underway.api.net.Member;
import dev.underway.api.net.Receiver;
import dev.underway.api.net.Said;
import dev.underway.api.net.Server;
import dev.underway.api.net.ServerSettings;
import dev.underway.api.net.Syncing;
import dev.underway.api.net.ThinClient;
import dev.underway.api.net.Visit;
import dev.underway.api.state.Data;
import dev.underway.api.state.State;
import dev.underway.net.mods.RemoteMethod;
import dev.underway.net.session.Errands;
import dev.underway.net.session.Holdback;
import dev.underway.net.session.Plain;
import dev.underway.net.session.Role;
import dev.underway.net.session.Services;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.Wire;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The {@link Server}: who is connected, and one round of hearing and telling them. */
public final class Host implements Server, Role {
    private static final int TICKS_PER_REPORT = 3;
    private static final int POSES_PER_PACKET = 50;

    final Services services;
    final ServerSettings settings;
    final Edition game;
    final Errands disk = new Errands("underway-net-disk");
    final Holdback holdback = new Holdback();
    final Uploads uploads = new Uploads(this);
    final Door door;
    final Chat chat;
    final Agreement agreement;
    final Mirror mirror;
    final Relay relay;
    private final State<Kept> kept;
    private final Queue<Seat> arrivals = new ConcurrentLinkedQueue<>();
    private final List<Seat> seats = new CopyOnWriteArrayList<>();
    private final List<PeerSeat> peers = new CopyOnWriteArrayList<>();
    private final Set<Seat> changed = new LinkedHashSet<>();
    private final List<Registration> registrations = new ArrayList<>();
    private List<Seat> playing = List.of();
    private List<Member> players = List.of();
    private long lastTick;
    private long reportedTick;
    private long rounds;
    private boolean exchanging;
    private volatile boolean closed;

    /** What the game keeps for each player, by id. */
    public record Kept(Map<String, Data> data) {}

    public Host(Services services, State<Kept> kept, Edition game, ServerSettings settings) {
        this.services = services;
        this.kept = kept;
        this.game = game;
        this.settings = settings;
        door = new Door(this);
        chat = new Chat(this);
        agreement = new Agreement(this);
        relay = new Relay(this);
        Scope.Child scope = services.mod().child("server");
        mirror = new Mirror(this, scope);
        registrations.add(scope);
        registrations.add(services.swaps().arbitrate(agreement::turn));
        registrations.add(services.console()
                .players(() -> playing.stream().map(Seat::player).toList()));
        registrations.addAll(new ServerCommands(this).offer());
        lastTick = services.ticker().now();
        reportedTick = lastTick;
    }

    @Override
    public Receiver accept(Link link) {
        PeerSeat seat = new PeerSeat(this, link);
        arrive(seat);
        if (closed) {
            link.close();
        }
        return seat.inbox();
    }

    @Override
    public Visit enter(ThinClient client, String name, String password, String secret) {
        return arrive(new ThinSeat(
                this, client, false, seat -> door.reserve(seat, name, password, () -> Door.fingerprint(secret))));
    }

    @Override
    public Visit enterLocally(ThinClient client, String name) {
        return arrive(new ThinSeat(this, client, true, seat -> door.admitLocal(seat, name)));
    }

    @Override
    public void share(Entity entity) {
        mirror.share(entity);
    }

    @Override
    public void broadcast(String text) {
        chat.toAll(new Said(Said.Type.BROADCAST, "", Plain.line(text, Chat.LONGEST)));
    }

    @Override
    public boolean exchange() {
        if (exchanging) {
            return true;
        }
        exchanging = true;
        try {
            long now = now();
            rounds++;
            for (Seat seat = arrivals.poll(); seat != null; seat = arrivals.poll()) {
                seats.add(seat);
                door.knock(seat);
            }
            door.finish();
            disk.finish();
            for (Seat seat : seats) {
                seat.serve(now);
            }
            mirror.flush();
            report();
            flush();
        } finally {
            exchanging = false;
        }
        return true;
    }

    @Override
    public boolean hosts() {
        return true;
    }

    @Override
    public boolean over() {
        return closed;
    }

    @Override
    public List<Member> players() {
        return players;
    }

    @Override
    public Map<Member, String> modded(String mod) {
        Map<Member, String> modded = new LinkedHashMap<>();
        peers.forEach(peer -> peer.terms.version(mod).ifPresent(version -> modded.put(peer, version)));
        return Collections.unmodifiableMap(modded);
    }

    @Override
    public Optional<Member> self() {
        return Optional.empty();
    }

    @Override
    public long name(Entity entity) {
        return mirror.name(entity);
    }

    @Override
    public Runnable prepare(RemoteMethod method, byte[] arguments) {
        return relay.prepare(method, arguments);
    }

    @Override
    public void close() {
        if (!closed) {
            registrations.forEach(Registration::cancel);
            seats.addAll(arrivals);
            seats.forEach(seat -> seat.end(Ending.Cause.LOST, "The server has stopped."));
            abandon();
        }
    }

    @Override
    public void abandon() {
        closed = true;
        door.close();
        disk.close();
        disk.await();
    }

    long now() {
        return settings.clock().getAsLong();
    }

    Log log() {
        return services.mod().log();
    }

    /** How many exchanges there have been. */
    long rounds() {
        return rounds;
    }

    /** All who are connected, whether or not they play yet. */
    List<Seat> seats() {
        return seats;
    }

    List<Seat> playing() {
        return playing;
    }

    /** The peers that have had their first sync. */
    List<PeerSeat> peers() {
        return peers;
    }

    Data data(String player) {
        return kept.get().data().getOrDefault(player, Data.EMPTY);
    }

    void data(String player, Data data) {
        Map<String, Data> all = new TreeMap<>(kept.get().data());
        all.put(player, data);
        kept.set(new Kept(all));
    }

    void toPeers(Message message) {
        if (!peers.isEmpty()) {
            List<byte[]> frames = Wire.frames(message, Wire.LONGEST_FROM_SERVER);
            List<PeerSeat> now = List.copyOf(peers);
            holdback.send(() -> now.forEach(peer -> peer.send(frames)));
        }
    }

    /** The peers hear of it with the next report. */
    void changed(Seat seat) {
        changed.add(seat);
    }

    /** The peers hear of it at once. */
    void announce(Seat seat) {
        if (seat.stage == Seat.Stage.PLAYING) {
            toPeers(new Message.Players(List.of(seat.sheet())));
        }
    }

    /** Sends a peer all that the others have, and from now on all that they get. */
    void sync(PeerSeat peer) {
        mirror.sync(peer);
        peer.send(new Message.Players(Stream.concat(playing.stream(), Stream.of(peer))
                .map(Seat::sheet)
                .toList()));
        peers.add(peer);
        services.mod().publish(new Syncing(peer));
        peer.send(new Message.Play(peer.number, services.ticker().now()));
    }

    void play(Seat seat) {
        seat.stage = Seat.Stage.PLAYING;
        roster(Stream.concat(playing.stream(), Stream.of(seat)));
        announce(seat);
        if (!seat.local()) {
            door.register.played(seat);
            chat.toAll(new Said(Said.Type.NOTE, "", seat.name() + " has joined."));
        }
        services.mod().publish(new Joined(seat));
    }

    void gone(Seat seat, Ending ending) {
        seats.remove(seat);
        changed.remove(seat);
        if (seat instanceof PeerSeat peer) {
            peers.remove(peer);
        }
        if (playing.contains(seat)) {
            roster(playing.stream().filter(other -> !other.equals(seat)));
            toPeers(new Message.Departed(seat.number));
            if (!seat.local()) {
                chat.toAll(new Said(Said.Type.NOTE, "", seat.name() + " has left."));
                if (ending.cause() != Ending.Cause.LEFT) {
                    log().info(seat.name() + " was disconnected. " + ending.text());
                }
            }
            services.mod().publish(new Left(seat));
        } else {
            log().debug("A connection from " + seat.address.getHostAddress() + " ended before play. " + ending.text());
        }
    }

    void flush() {
        long now = now();
        for (Seat seat : seats) {
            seat.flush(now);
        }
    }

    private <S extends Seat> S arrive(S seat) {
        if (!closed) {
            arrivals.add(seat);
        }
        return seat;
    }

    private void roster(Stream<Seat> now) {
        playing = now.toList();
        players = List.copyOf(playing);
    }

    /** Every third tick, and when the game has stopped short of one. */
    private void report() {
        long tick = services.ticker().now();
        boolean due = tick - reportedTick >= TICKS_PER_REPORT || (tick == lastTick && tick != reportedTick);
        lastTick = tick;
        if (!due) {
            return;
        }
        reportedTick = tick;
        if (!peers.isEmpty()) {
            if (!changed.isEmpty()) {
                toPeers(new Message.Players(changed.stream()
                        .filter(playing::contains)
                        .map(Seat::sheet)
                        .toList()));
            }
            toPeers(new Message.Tick(tick));
            List<Message.Place> places = playing.stream()
                    .flatMap(seat -> seat.pose().map(pose -> new Message.Place(seat.number, pose)).stream())
                    .toList();
            for (int from = 0; from < places.size(); from += POSES_PER_PACKET) {
                byte[] packet = Wire.encode(new Message.Poses(
                        tick, places.subList(from, Math.min(places.size(), from + POSES_PER_PACKET))));
                peers.forEach(peer -> peer.sendUnreliably(packet));
            }
        }
        changed.clear();
    }
}
