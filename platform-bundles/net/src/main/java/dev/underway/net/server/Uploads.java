package dev.underway.net.server;

import dev.underway.net.wire.Message;
import dev.underway.net.wire.Wire;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Optional;

/** Hands one peer the files of the mods that it has been told of, a piece at a time, and no other file. */
final class Uploads {
    private static final int PIECE = 256 * 1024;
    private static final int MOST_AT_ONCE = 8;

    private final PeerSeat peer;
    private int open;

    Uploads(PeerSeat peer) {
        this.peer = peer;
    }

    /** Says whether the request is in order. */
    boolean answer(Message.Fetch fetch) {
        if (open == MOST_AT_ONCE || fetch.offset() < 0 || fetch.hash().length() != 64) {
            return false;
        }
        open++;
        Optional<Path> file = peer.host.agreement.file(fetch.hash());
        peer.host.disk.run(
                () -> Wire.frames(
                        new Message.Chunk(
                                fetch.hash(),
                                fetch.offset(),
                                file.map(path -> read(path, fetch.offset())).orElse(new byte[0])),
                        Wire.LONGEST_FROM_SERVER),
                frames -> {
                    open--;
                    peer.send(frames);
                });
        return true;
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
