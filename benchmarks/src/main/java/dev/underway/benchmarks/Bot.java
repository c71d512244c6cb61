package dev.underway.benchmarks;

import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.net.wire.In;
import dev.underway.net.wire.Inbox;
import dev.underway.net.wire.Message;
import dev.underway.net.wire.ModFile;
import dev.underway.net.wire.Out;
import dev.underway.net.wire.Outbox;
import dev.underway.net.wire.Proof;
import dev.underway.net.wire.Shape;
import dev.underway.net.wire.Shapes;
import dev.underway.net.wire.Wire;
import dev.underway.shared.hash.Sha256;
import dev.underway.sockets.NettySockets;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/** A player who speaks the protocol over real sockets and runs no mods. It fetches and checks each new version, and says that it has staged it. */
public final class Bot {
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final int TURNS_FOR_LAST_ANSWERS = 100;
    private static final Shape NUMBER = new Shapes().of(long.class);
    private static final long SIGNATURE =
            ByteBuffer.wrap(Sha256.of(NUMBER.signature())).getLong();

    private final Inbox inbox = new Inbox(System::nanoTime, false);
    private final Outbox outbox;
    private final KeyPair key;
    private final String name;
    private boolean playing;
    private long proposal;
    private long moves;
    private long sent;
    private long answered;
    private long lastAnswer = -1;
    private long commits;

    private Bot(NettySockets sockets, int port, String name) throws NoSuchAlgorithmException {
        this.name = name;
        key = KeyPairGenerator.getInstance(Proof.ALGORITHM).generateKeyPair();
        outbox = new Outbox(
                sockets.connect("127.0.0.1", port, Optional.empty(), inbox), Wire.LONGEST_FROM_PEER, System.nanoTime());
        outbox.send(new Message.Hello(Wire.PROTOCOL, NetBenchmark.GAME.game(), NetBenchmark.GAME.version()));
    }

    /** Plays until its input ends, and prints the calls made, those not answered, and the commits seen. */
    public static void main(String[] arguments) throws NoSuchAlgorithmException {
        CompletableFuture<Long> input = CompletableFuture.supplyAsync(Bot::readAllInput);
        NettySockets sockets = new NettySockets();
        List<Bot> bots = new ArrayList<>();
        while (bots.size() < NetBenchmark.BOTS) {
            bots.add(new Bot(sockets, Integer.parseInt(arguments[0]), "Bot" + bots.size()));
        }
        for (int turnsLeft = TURNS_FOR_LAST_ANSWERS; turnsLeft > 0; turnsLeft -= input.isDone() ? 1 : 0) {
            // One after another, as players are not in step with each other.
            for (Bot bot : bots) {
                bot.turn(!input.isDone());
                LockSupport.parkNanos(TURN_NANOS / bots.size());
            }
        }
        System.out.println(bots.stream().mapToLong(bot -> bot.sent).sum() + " "
                + bots.stream().mapToLong(bot -> bot.sent - bot.answered).sum() + " "
                + bots.stream().mapToLong(bot -> bot.commits).sum());
    }

    private static long readAllInput() {
        try {
            return System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException closed) {
            return 0;
        }
    }

    private void turn(boolean acting) {
        for (Message message = inbox.next(); message != null; message = inbox.next()) {
            hear(message);
        }
        if (playing && acting) {
            outbox.sendUnreliably(Wire.encode(new Message.Move(++moves, Data.EMPTY.with("heading", moves / 20.0))));
            if (moves % 2 == 0) {
                Out number = new Out(Entity::id);
                NUMBER.write(number, sent++);
                outbox.send(new Message.Invoke("tally:count", SIGNATURE, 0, number.toBytes()));
            }
        }
        outbox.flush(System.nanoTime());
    }

    private void hear(Message message) {
        if (message instanceof Message.Invoke call) {
            long number = (Long) NUMBER.read(new In(call.arguments(), id -> {
                throw new IllegalStateException("The answer names an entity.");
            }));
            answered += number > lastAnswer ? 1 : 0;
            lastAnswer = Math.max(lastAnswer, number);
        } else if (message instanceof Message.Challenge challenge) {
            outbox.send(new Message.Reserve(
                    name, "", key.getPublic().getEncoded(), Proof.sign(key.getPrivate(), challenge.nonce(), name)));
        } else if (message instanceof Message.Admitted admitted) {
            shakeHands(admitted.serial(), admitted.mods());
        } else if (message instanceof Message.Play) {
            playing = true;
        } else if (message instanceof Message.Propose next) {
            proposal = next.serial();
            outbox.send(new Message.Fetch(next.mods().get(0).hash(), 0));
        } else if (message instanceof Message.Chunk file) {
            boolean whole = Sha256.hex(file.bytes()).equals(file.hash());
            outbox.send(
                    whole ? new Message.Staged(proposal) : new Message.Unable(proposal, "The file has another hash."));
        } else if (message instanceof Message.Commit commit) {
            commits++;
            shakeHands(commit.serial(), commit.mods());
        } else if (message instanceof Message.Bye bye) {
            System.err.println(name + " was dropped. " + bye.text());
            playing = false;
        }
    }

    private void shakeHands(long serial, List<ModFile> mods) {
        outbox.send(
                new Message.Versions(serial, mods.stream().collect(Collectors.toMap(ModFile::id, ModFile::handshake))));
    }
}
