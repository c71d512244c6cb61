package dev.underway.shell;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.BiConsumer;
import org.osgi.annotation.versioning.ConsumerType;

/** A terminal at the other end of a connection. */
@ConsumerType
public interface Screen {
    InputStream keys();

    OutputStream output();

    /** As in {@code $TERM}. */
    String type();

    /** Tells the listener the columns and rows, now and whenever they change. */
    void onSize(BiConsumer<Integer, Integer> listener);
}
