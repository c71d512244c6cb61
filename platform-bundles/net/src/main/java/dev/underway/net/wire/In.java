package dev.underway.net.wire;

import dev.underway.api.entity.Entity;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.LongFunction;

/** Bytes from another machine being read. Whatever is wrong with them is a {@link Malformed}. */
public final class In {
    static final int DEEPEST = 100;

    private final byte[] bytes;
    private final LongFunction<Entity> entities;
    private int at;
    private int depth;

    public In(byte[] bytes, LongFunction<Entity> entities) {
        this.bytes = bytes;
        this.entities = entities;
    }

    int octet() {
        if (at == bytes.length) {
            throw new Malformed("it ends too soon");
        }
        return bytes[at++] & 0xff;
    }

    boolean flag() {
        int value = octet();
        if (value > 1) {
            throw new Malformed("a flag is neither 0 nor 1");
        }
        return value == 1;
    }

    long count() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = octet();
            value |= (next & 0x7fL) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw new Malformed("a number is too long");
    }

    /** Each member takes a byte at least, so a false length cannot make the reader allocate. */
    int length() {
        long length = count();
        if (length < 0 || length > bytes.length - at) {
            throw new Malformed("a length is more than what follows");
        }
        return (int) length;
    }

    long whole(long least, long most) {
        long folded = count();
        long value = (folded >>> 1) ^ -(folded & 1);
        if (value < least || value > most) {
            throw new Malformed("a number is out of range");
        }
        return value;
    }

    long fixed(int length) {
        long value = 0;
        for (int index = 0; index < length; index++) {
            value = (value << 8) | octet();
        }
        return value;
    }

    byte[] bytes() {
        int length = length();
        at += length;
        return Arrays.copyOfRange(bytes, at - length, at);
    }

    String text() {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes()))
                    .toString();
        } catch (CharacterCodingException malformed) {
            throw new Malformed("a text is not UTF-8");
        }
    }

    Entity entity() {
        return entities.apply(count());
    }

    void descend() {
        if (++depth > DEEPEST) {
            throw new Malformed("it is nested more than " + DEEPEST + " deep");
        }
    }

    void ascend() {
        depth--;
    }

    public void end() {
        if (at != bytes.length) {
            throw new Malformed("it goes on past its end");
        }
    }
}
