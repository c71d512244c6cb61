package dev.underway.net.server;

import dev.underway.net.wire.Message;
import dev.underway.net.wire.Wire;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Hands peers the files of the mods that they have been told of, a piece at a time, and no other file. */
final class Uploads {
    private static final int PIECE = 256 * 1024;
    private static final int MOST_AT_ONCE = 8;
    private static final int KEPT_PIECES = 16;

    private final Host host;

    /** In a swap all peers ask for the same pieces, which are then read and encoded once. */
    private final Map<Message.Fetch, CompletableFuture<List<byte[]>>> recent = new LinkedHashMap<>();

    Uploads(Host host) {
        this.host = host;
    }

    /** Says whether the request is in order. */
    boolean answer(PeerSeat peer, Message.Fetch fetch) {
        if (peer.fetches == MOST_AT_ONCE || fetch.offset() < 0 || fetch.hash().length() != 64) {
            return false;
        }
        peer.fetches++;
        var unused = piece(fetch).thenAccept(frames -> {
            peer.fetches--;
            peer.send(frames);
        });
        return true;
    }

    /** For when the files on offer change. */
    void forget() {
        recent.clear();
    }

    /** It is completed on the game thread. */
    private CompletableFuture<List<byte[]>> piece(Message.Fetch fetch) {
        CompletableFuture<List<byte[]>> piece = recent.get(fetch);
        if (piece == null) {
            if (recent.size() == KEPT_PIECES) {
                forget();
            }
            piece = new CompletableFuture<>();
            recent.put(fetch, piece);
            Optional<Path> file = host.agreement.file(fetch.hash());
            host.disk.run(
                    () -> Wire.frames(
                            new Message.Chunk(
                                    fetch.hash(),
                                    fetch.offset(),
                                    file.map(path -> read(path, fetch.offset())).orElse(new byte[0])),
                            Wire.LONGEST_FROM_SERVER),
                    piece::complete);
        }
        return piece;
    }

    private static byte[] read(Path file, long offset) {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] piece = new byte[(int) Math.max(0, Math.min(PIECE, in.length() - offset))];
            in.seek(offset);
            in.readFully(piece);
            return piece;
        } catch (IOException gone) {
            return new byte[0];
        }
    }
}
