package dev.underway.api.patch;

import dev.underway.api.Internal;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An argument, a result or a field that a patch can change. It starts with the value as it was when the patch began.
 * What is set takes effect when the patch returns, and not at all if it throws. It belongs to that one call.
 */
@ProviderType
public abstract sealed class Ref {
    boolean set;

    private Ref() {}

    @Internal
    public final boolean wasSet() {
        return set;
    }

    /** For an object. */
    public static final class Of<T extends @Nullable Object> extends Ref {
        private T value;

        public Of(T value) {
            this.value = value;
        }

        public T get() {
            return value;
        }

        public void set(T value) {
            this.value = value;
            set = true;
        }
    }

    /** For a boolean. */
    public static final class OfBoolean extends Ref {
        private boolean value;

        public OfBoolean(boolean value) {
            this.value = value;
        }

        public boolean get() {
            return value;
        }

        public void set(boolean value) {
            this.value = value;
            set = true;
        }
    }

    /** For an int, or a byte, short or char. */
    public static final class OfInt extends Ref {
        private int value;

        public OfInt(int value) {
            this.value = value;
        }

        public int get() {
            return value;
        }

        public void set(int value) {
            this.value = value;
            set = true;
        }
    }

    /** For a long. */
    public static final class OfLong extends Ref {
        private long value;

        public OfLong(long value) {
            this.value = value;
        }

        public long get() {
            return value;
        }

        public void set(long value) {
            this.value = value;
            set = true;
        }
    }

    /** For a float. */
    public static final class OfFloat extends Ref {
        private float value;

        public OfFloat(float value) {
            this.value = value;
        }

        public float get() {
            return value;
        }

        public void set(float value) {
            this.value = value;
            set = true;
        }
    }

    /** For a double. */
    public static final class OfDouble extends Ref {
        private double value;

        public OfDouble(double value) {
            this.value = value;
        }

        public double get() {
            return value;
        }

        public void set(double value) {
            this.value = value;
            set = true;
        }
    }
}
