package dev.underway.net.server;

import dev.underway.api.net.Ending;
import dev.underway.api.net.Link;
import dev.underway.api.net.Moved;
import dev.underway.api.net.Received;
import dev.underway.api.net.Said;
import dev.underway.api.state.Data;
import dev.underway.kit.disaster.Stage;
import dev.underway.net.mods.Terms;
import dev.underway.net.session.Plain;
import dev.underway.net.wire.Allowance;
import dev.underway.net.wire.Inbox;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.Outbox;
import dev.underway.net.wire.Proof;
import dev.underway.net.wire.Wire;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;

/** A peer: a game that runs mods of its own. Nothing that it says is taken on trust. */
final class PeerSeat extends Seat {
    private static final int MESSAGES_PER_ROUND = 64;
    private static final long SLOW_BYTES = 1 << 20;
    private static final int SLOW_SECONDS = 10;
    private static final long MOST_BACKLOG = 32 << 20;
    private static final SecureRandom RANDOM = new SecureRandom();

    final Terms terms = new Terms(true);

    /** Who has called it, and for which mods: those whom it may answer as the last sender. */
    final Map<Seat, Set<String>> callers = new WeakHashMap<>();

    /** How often it is told that something of its own was dropped. */
    final Allowance refusals;

    /** How many of its requests for a piece of a file are open. */
    int fetches;

    private final Inbox inbox;
    private final Outbox outbox;

    private final byte[] nonce = new byte[32];
    private boolean greeted;
    private long lastMove = -1;
    private long keptUp;
    private String excuse = "";

    PeerSeat(Host host, Link link) {
        super(host, link.address());
        keptUp = host.now();
        refusals = new Allowance(1, keptUp);
        inbox = new Inbox(host.settings.clock(), true);
        outbox = new Outbox(link, Wire.LONGEST_FROM_SERVER, keptUp);
        RANDOM.nextBytes(nonce);
    }

    Inbox inbox() {
        return inbox;
    }

    void send(Message message) {
        send(Wire.frames(message, Wire.LONGEST_FROM_SERVER));
    }

    void send(List<byte[]> frames) {
        if (stage != Stage.GONE) {
            outbox.send(frames);
        }
    }

    void sendUnreliably(byte[] packet) {
        outbox.sendUnreliably(packet);
    }

    /** Notes why it runs other mods than the server, to tell it if a handshake fails. */
    void excuse(String why) {
        excuse = why;
    }

    /** Applies the mods' rules to its versions. */
    void judge(Map<String, String> versions) {
        Terms.Findings findings = terms.review(host.agreement.offers(), versions, Optional.of(this));
        String why = excuse.isEmpty() ? "" : "\n  " + excuse;
        if (!findings.fatal().isEmpty()) {
            end(
                    Ending.Cause.MODS,
                    String.join("\n  ", findings.fatal()) + why
                            + "\n  Join again and accept the server's mods, or install the same versions.");
        } else if (!findings.notes().isEmpty()) {
            host.log().info(name() + " plays with other mods.\n  " + String.join("\n  ", findings.notes()) + why);
            tell(String.join("\n", findings.notes()) + why);
        }
    }

    @Override
    void hear(long now) {
        for (int taken = 0; taken < MESSAGES_PER_ROUND && stage != Stage.GONE; taken++) {
            Message message = inbox.next();
            if (message == null) {
                break;
            }
            if (!handle(message)) {
                end(Ending.Cause.PROTOCOL, "The message " + message.getClass().getSimpleName() + " was out of turn.");
            }
        }
        Ending trouble = inbox.trouble(now);
        long backlog = backlog();
        keptUp = backlog < SLOW_BYTES ? now : keptUp;
        if (trouble != null) {
            end(trouble.cause(), trouble.text());
        } else if (backlog > MOST_BACKLOG
                || (stage == Stage.PLAYING && now - keptUp > TimeUnit.SECONDS.toNanos(SLOW_SECONDS))) {
            end(
                    Ending.Cause.LIMIT,
                    "The connection was too slow for the game: " + backlog / 1024 + " KiB were waiting.");
        }
    }

    /** Says whether the message may come now. */
    private boolean handle(Message message) {
        if (message instanceof Message.Bye bye) {
            end(Ending.Cause.LEFT, Plain.line(bye.text(), Chat.LONGEST));
            return true;
        }
        return switch (stage) {
            case NEW -> greet(message);
            case SYNCING -> match(message);
            case PLAYING -> play(message) || match(message);
            case CHECKING, GONE -> false;
        };
    }

    private boolean greet(Message message) {
        if (!greeted && message instanceof Message.Hello hello) {
            greeted = true;
            if (host.door.greets(this, hello)) {
                send(new Message.Challenge(nonce));
            }
        } else if (greeted && message instanceof Message.Reserve request) {
            host.door.reserve(
                    this,
                    request.name(),
                    request.password(),
                    () -> Proof.holds(request, nonce) ? Door.fingerprint(request.key()) : Optional.empty());
        } else {
            return false;
        }
        return true;
    }

    private boolean match(Message message) {
        if (message instanceof Message.Fetch fetch) {
            return host.uploads.answer(this, fetch);
        } else if (message instanceof Message.Unable unable) {
            excuse("It could not follow the server: " + Plain.line(unable.why().replaceAll("\\s+", " "), 1000));
            host.agreement.answered(this, unable.serial(), false);
        } else if (message instanceof Message.Versions handshake) {
            // One for an earlier set is followed by another, since the peer answers every commit.
            if (host.agreement.isCurrent(handshake.serial())) {
                meet(handshake.versions());
            }
        } else {
            return false;
        }
        return true;
    }

    private void meet(Map<String, String> versions) {
        if (stage == Stage.PLAYING) {
            // One that has followed a swap says what it has been judged by already.
            if (!versions.equals(terms.theirs())) {
                judge(versions);
            }
            return;
        }
        // What a handshake's hook sends must follow the first sync.
        host.holdback.during(() -> {
            judge(versions);
            if (stage == Stage.SYNCING) {
                host.sync(this);
            }
        });
        if (stage == Stage.SYNCING) {
            host.agreement.include(this);
            host.play(this);
        }
    }

    private boolean play(Message message) {
        if (message instanceof Message.Move move) {
            if (move.sequence() > lastMove) {
                lastMove = move.sequence();
                host.services.mod().publish(new Moved(this, move.data()));
            }
        } else if (message instanceof Message.Invoke call) {
            host.relay.receive(this, call);
        } else if (message instanceof Message.Own own) {
            host.services.mod().publish(new Received(Optional.of(this), own.data()));
        } else if (message instanceof Message.Say say) {
            host.chat.hear(this, say.line());
        } else if (message instanceof Message.Staged staged) {
            host.agreement.answered(this, staged.serial(), true);
        } else if (message instanceof Message.Modified change) {
            host.mirror.modifiers.receive(this, change);
        } else {
            return false;
        }
        return true;
    }

    @Override
    void admitted() {
        inbox.admit();
        send(host.agreement.admission());
    }

    @Override
    void show(Said line) {
        send(new Message.Heard(line));
    }

    @Override
    void flush(long now) {
        outbox.flush(now);
    }

    @Override
    void disconnect(Ending ending) {
        inbox.closed(ending.text());
        outbox.close(ending);
    }

    @Override
    boolean local() {
        return false;
    }

    @Override
    public void send(Data message) {
        send(new Message.Own(message));
    }

    @Override
    public long backlog() {
        return outbox.backlog();
    }
}
