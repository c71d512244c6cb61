package dev.underway.sockets;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Ties datagrams to one connection. Each has the connection's id, a count, and its content under AES-GCM with a key that
 * only that connection has carried. One thread.
 */
final class Seal {
    static final int BYTES = Long.BYTES + 16;

    /** The first byte of the content: a message, or a probe of the path with its cookie. */
    static final byte MESSAGE = 0;

    static final byte PROBE = 1;

    private static final int HEAD = 2 * Long.BYTES;
    private static final int TAG = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final byte[] secret;
    private final boolean server;
    private final SecretKeySpec key;
    private final Cipher cipher;
    private long sent;
    private long newest;

    /** @param fresh whether no later one has come, so that it is no copy which someone sends again */
    @SuppressWarnings("ArrayRecordComponent")
    record Opened(byte kind, byte[] content, boolean fresh) {
        boolean isProbe() {
            return kind == PROBE && fresh && content.length == Long.BYTES;
        }

        long cookie() {
            return ByteBuffer.wrap(content).getLong();
        }
    }

    Seal(byte[] secret, boolean server) {
        this.secret = secret;
        this.server = server;
        key = new SecretKeySpec(secret, Long.BYTES, BYTES - Long.BYTES, "AES");
        try {
            cipher = Cipher.getInstance("AES/GCM/NoPadding");
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static Seal fresh() {
        byte[] secret = new byte[BYTES];
        RANDOM.nextBytes(secret);
        return new Seal(secret, true);
    }

    static long freshCookie() {
        return RANDOM.nextLong(1, Long.MAX_VALUE);
    }

    /** The connection that a datagram claims to be of, or 0. */
    static long idOf(byte[] datagram) {
        return datagram.length < HEAD ? 0 : ByteBuffer.wrap(datagram).getLong();
    }

    long id() {
        return ByteBuffer.wrap(secret).getLong();
    }

    byte[] secret() {
        return secret.clone();
    }

    byte[] probe(long cookie) {
        return close(PROBE, ByteBuffer.allocate(Long.BYTES).putLong(cookie).array());
    }

    byte[] close(byte kind, byte[] content) {
        ByteBuffer datagram = ByteBuffer.allocate(HEAD + 1 + content.length + TAG)
                .putLong(id())
                .putLong(++sent);
        try {
            cipher.init(Cipher.ENCRYPT_MODE, key, nonce(server, sent));
            cipher.doFinal(
                    ByteBuffer.allocate(1 + content.length)
                            .put(kind)
                            .put(content)
                            .flip(),
                    datagram);
            return datagram.array();
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Empty for anything that the other end of this connection did not send. */
    Optional<Opened> open(byte[] datagram) {
        if (datagram.length <= HEAD + TAG || idOf(datagram) != id()) {
            return Optional.empty();
        }
        long count = ByteBuffer.wrap(datagram).getLong(Long.BYTES);
        try {
            cipher.init(Cipher.DECRYPT_MODE, key, nonce(!server, count));
            byte[] plain = cipher.doFinal(datagram, HEAD, datagram.length - HEAD);
            boolean fresh = count > newest;
            newest = Math.max(newest, count);
            return Optional.of(new Opened(plain[0], Arrays.copyOfRange(plain, 1, plain.length), fresh));
        } catch (GeneralSecurityException forged) {
            return Optional.empty();
        }
    }

    private static GCMParameterSpec nonce(boolean fromServer, long count) {
        return new GCMParameterSpec(
                TAG * Byte.SIZE,
                ByteBuffer.allocate(12)
                        .putInt(fromServer ? 1 : 0)
                        .putLong(count)
                        .array());
    }
}
