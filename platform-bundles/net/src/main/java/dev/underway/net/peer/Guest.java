package dev.underway.net.peer;

import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.entity.Entity;
import dev.underway.api.net.Client;
import dev.underway.api.net.Edition;
import dev.underway.api.net.Ending;
import dev.underway.api.net.JoinSettings;
import dev.underway.api.net.Link;
import dev.underway.api.net.Member;
import dev.underway.api.net.Received;
import dev.underway.api.net.Receiver;
import dev.underway.api.net.Remote;
import dev.underway.api.net.Said;
import dev.underway.api.state.Data;
import dev.underway.kit.modifier.ModifierRelay;
import dev.underway.net.mods.RemoteMethod;
import dev.underway.net.mods.Terms;
import dev.underway.net.session.Errands;
import dev.underway.net.session.Holdback;
import dev.underway.net.session.Plain;
import dev.underway.net.session.Role;
import dev.underway.net.session.Services;
import dev.underway.net.wire.Inbox;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.Outbox;
import dev.underway.net.wire.Proof;
import dev.underway.net.wire.Wire;
import java.security.KeyPair;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The {@link Client}: one connection to a server, from the greeting until the game's own mods are back. */
public final class Guest implements Client, Role {
    private static final int LONGEST_MOVEMENT = 1000;

    /** A peer that is further behind skips ticks, and does not try to run them all. */
    private static final int MOST_TICKS_BEHIND = 120;

    final Services services;
    final JoinSettings settings;
    final Errands errands = new Errands("underway-net-peer");
    final Holdback holdback = new Holdback();
    final Terms terms = new Terms(false);
    private final CompletableFuture<Ending> ended = new CompletableFuture<>();
    private final KeyPair key;
    private final Inbox inbox;
    private final Outbox outbox;
    private final Replica replica;
    private final Follower follower;
    private final Scope.Child scope;
    private final Registration arbitration;
    private Optional<Member> self = Optional.empty();
    private long serverTick;
    private long moves;
    private boolean challenged;
    private boolean leaving;
    private boolean exchanging;

    public Guest(Services services, Edition game, JoinSettings settings, Function<Receiver, Link> dial) {
        this.services = services;
        this.settings = settings;
        key = PlayerKey.in(services.platform().home().resolve("store/player.key"));
        inbox = new Inbox(settings.clock(), false);
        outbox = new Outbox(
                dial.apply(inbox), Wire.LONGEST_FROM_PEER, settings.clock().getAsLong());
        replica = new Replica(services);
        follower = new Follower(this);
        scope = services.mod().child("peer");
        scope.on(ModifierRelay.class, this::relay);
        arbitration = services.swaps().arbitrate(follower::ownTurn);
        send(new Message.Hello(Wire.PROTOCOL, game.game(), game.version()));
    }

    @Override
    public Optional<Member> self() {
        return self;
    }

    @Override
    public void say(String line) {
        inPlay(new Message.Say(line));
    }

    @Override
    public void send(Data message) {
        inPlay(new Message.Own(message));
    }

    @Override
    public void move(Data movement) {
        byte[] packet = Wire.encode(new Message.Move(moves++, movement));
        if (packet.length > LONGEST_MOVEMENT) {
            throw new IllegalArgumentException(
                    "The movement takes " + packet.length + " bytes, and the limit is " + LONGEST_MOVEMENT + ".");
        }
        self.ifPresent(player -> outbox.sendUnreliably(packet));
    }

    @Override
    public CompletableFuture<Ending> ended() {
        return ended.copy();
    }

    @Override
    public void close() {
        end(Ending.Cause.LEFT, "You have left.");
    }

    @Override
    public void abandon() {
        if (!leaving) {
            outbox.close(new Ending(Ending.Cause.LEFT, "You have left."));
        }
        leaving = true;
        errands.close();
    }

    @Override
    public boolean hosts() {
        return false;
    }

    @Override
    public boolean over() {
        return ended.isDone();
    }

    @Override
    public List<Member> players() {
        return replica.players();
    }

    @Override
    public Map<Member, String> modded(String mod) {
        return Map.of();
    }

    @Override
    public long name(Entity entity) {
        return replica.idOf(entity)
                .orElseThrow(() -> new IllegalArgumentException("the entity is this game's own, and not the server's"));
    }

    @Override
    public Runnable prepare(RemoteMethod method, byte[] arguments) {
        String mod = method.id().mod();
        int last = services.calls().lastSender(mod);
        List<byte[]> frames = Wire.frames(
                new Message.Invoke(method.id().toString(), method.signature(), last, arguments),
                Wire.LONGEST_FROM_PEER);
        boolean heard = method.rules().receivers() != Remote.Party.NOBODY;
        return () -> holdback.send(() -> {
            if (heard && !leaving && terms.allowsCalls(mod)) {
                outbox.send(frames);
            }
        });
    }

    @Override
    public boolean exchange() {
        if (!exchanging) {
            exchanging = true;
            try {
                hear();
            } finally {
                exchanging = false;
            }
        }
        return self.isEmpty() || services.ticker().now() < serverTick;
    }

    void send(Message message) {
        if (!leaving) {
            outbox.send(message);
        }
    }

    void flush() {
        if (!leaving) {
            outbox.flush(settings.clock().getAsLong());
        }
    }

    void note(String text) {
        services.mod().publish(new Said(Said.Type.NOTE, "", text));
    }

    /** Lets the game run up to a tick of the server's. */
    void reach(long tick) {
        serverTick = tick;
        if (tick - services.ticker().now() > MOST_TICKS_BEHIND) {
            services.ticker().set(tick - MOST_TICKS_BEHIND);
        }
    }

    void end(Ending.Cause cause, String text) {
        if (leaving) {
            return;
        }
        leaving = true;
        Ending ending = new Ending(cause, text);
        inbox.closed(text);
        outbox.close(ending);
        self = Optional.empty();
        arbitration.cancel();
        scope.cancel();
        follower.stop();
        replica.clear();
        var unused = services.swaps()
                .giveBack()
                .whenComplete((outcome, failure) -> errands.post(() -> {
                    replica.restoreLevel();
                    errands.close();
                    ended.complete(ending);
                }));
    }

    private void hear() {
        errands.finish();
        while (!leaving && !follower.awaitsCommit()) {
            Message message = inbox.next();
            if (message == null) {
                Ending trouble = inbox.trouble(settings.clock().getAsLong());
                if (trouble != null) {
                    end(trouble.cause(), trouble.text());
                }
                break;
            }
            try {
                if (!handle(message)) {
                    end(
                            Ending.Cause.PROTOCOL,
                            "The server's message " + message.getClass().getSimpleName() + " was out of turn.");
                }
            } catch (RuntimeException failure) {
                services.mod().log().error("A message from the server could not be handled.", failure);
                end(
                        Ending.Cause.PROTOCOL,
                        "The server's message " + message.getClass().getSimpleName()
                                + " could not be handled. The log has the details.");
            }
        }
        flush();
    }

    private boolean handle(Message message) {
        if (message instanceof Message.Tick tick) {
            reach(tick.tick());
        } else if (message instanceof Message.Invoke call) {
            receive(call);
        } else if (message instanceof Message.Own own) {
            services.mod().publish(new Received(Optional.empty(), own.data()));
        } else if (message instanceof Message.Heard heard) {
            services.mod()
                    .publish(new Said(
                            heard.line().type(),
                            Plain.line(heard.line().from(), 100),
                            Plain.lines(heard.line().text())));
        } else if (message instanceof Message.Bye bye) {
            end(bye.cause(), Plain.lines(bye.text()));
        } else if (!challenged && message instanceof Message.Challenge challenge) {
            challenged = true;
            send(new Message.Reserve(
                    settings.name(),
                    settings.password(),
                    key.getPublic().getEncoded(),
                    Proof.sign(key.getPrivate(), challenge.nonce(), settings.name())));
        } else if (self.isEmpty() && message instanceof Message.Play play) {
            services.ticker().set(play.tick());
            serverTick = play.tick();
            self = Optional.of(replica.player(play.player()).orElseThrow());
            follower.playing();
            replica.play();
        } else {
            return replica.handle(message) || follower.handle(message);
        }
        return true;
    }

    private void receive(Message.Invoke call) {
        services.calls()
                .find(call.id(), call.signature())
                .filter(method -> terms.allowsCalls(method.id().mod())
                        && method.maySend(call.player() == 0)
                        && method.mayReceive(false))
                .flatMap(method -> services.calls()
                        .deliver(
                                method,
                                call.arguments(),
                                replica::entity,
                                true,
                                replica.player(call.player()),
                                call.player()))
                .ifPresent(why ->
                        services.mod().log().debug("The call " + call.id() + " was dropped: " + Plain.line(why, 256)));
    }

    private void relay(ModifierRelay change) {
        replica.idOf(change.player()).ifPresent(player -> inPlay(Message.Modified.of(change, player)));
    }

    private void inPlay(Message message) {
        if (self.isPresent()) {
            send(message);
        }
    }
}
