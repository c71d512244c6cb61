package dev.underway.net.wire;

import dev.underway.api.entity.Entity;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.ToLongFunction;

/** Bytes being written. */
public final class Out {
    private final ToLongFunction<Entity> entities;
    private byte[] bytes = new byte[64];
    private int size;
    private int depth;

    public Out(ToLongFunction<Entity> entities) {
        this.entities = entities;
    }

    void octet(int value) {
        room(1);
        bytes[size++] = (byte) value;
    }

    /** Seven bits a byte, lowest first. */
    void count(long value) {
        long rest = value;
        for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
            octet((int) (rest & 0x7f) | 0x80);
        }
        octet((int) rest);
    }

    void whole(long value) {
        count((value << 1) ^ (value >> 63));
    }

    void fixed(long value, int length) {
        for (int index = length - 1; index >= 0; index--) {
            octet((int) (value >> (8 * index)));
        }
    }

    void bytes(byte[] value) {
        count(value.length);
        room(value.length);
        System.arraycopy(value, 0, bytes, size, value.length);
        size += value.length;
    }

    void text(String value) {
        bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    void entity(Entity value) {
        count(entities.applyAsLong(value));
    }

    void descend() {
        if (++depth > In.DEEPEST) {
            throw new IllegalArgumentException("it is nested more than " + In.DEEPEST + " deep");
        }
    }

    void ascend() {
        depth--;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void room(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, size * 2));
        }
    }
}
