package dev.underway.net.wire;

import org.jspecify.annotations.Nullable;

/** How values of one declared type become bytes and come back. The bytes never name a class. */
public interface Shape {
    /** Throws {@link IllegalArgumentException} for null, and for a value of another type. */
    void write(Out out, @Nullable Object value);

    /** Throws {@link Malformed}, or {@link IllegalArgumentException} if a record turns its components down. */
    Object read(In in);

    /** Equal for two types exactly if the bytes of one mean the same as the other's. */
    String signature();
}
