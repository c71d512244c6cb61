package dev.underway.fleet;

import dev.underway.shared.file.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a server knows of the fleet. Each change is on the disk before anyone hears of it. Any thread. */
final class Memory {
    /**
     * The last switch that this server made.
     *
     * @param name see {@link Order#stepTo}
     * @param set the fingerprint of the mods that it led to
     * @param moved whether the server's own mods are put aside
     */
    record Step(String name, String set, boolean moved) {}

    private final Path file;
    private final Runnable onNews;
    private Order order = Order.NONE;
    private Step step = new Step("", "", false);

    /** Throws {@link IllegalStateException} for the user. The listener hears of each greater order, and must not wait. */
    Memory(Path file, Runnable onNews) {
        this.file = file;
        this.onNews = onNews;
        try {
            if (Files.exists(file)) {
                Wire kept = Wire.of(Files.readAllBytes(file));
                order = kept.order();
                step = new Step(kept.text("step"), kept.text("set"), kept.flag("moved"));
            }
        } catch (IOException failure) {
            throw new IllegalStateException(
                    file + " cannot be read: " + failure.getMessage()
                            + ".\n  Delete it, and this server catches up with the others.",
                    failure);
        }
    }

    synchronized Order order() {
        return order;
    }

    synchronized Step step() {
        return step;
    }

    /** Keeps the greater of the two orders, and returns it. */
    synchronized Order learn(Order other) throws IOException {
        if (other.compareTo(order) > 0) {
            write(other, step);
            order = other;
            onNews.run();
        }
        return order;
    }

    synchronized void took(Step next) throws IOException {
        write(order, next);
        step = next;
    }

    private void write(Order kept, Step last) throws IOException {
        byte[] bytes = new Wire()
                .put(kept)
                .put("step", last.name())
                .put("set", last.set())
                .put("moved", last.moved())
                .bytes();
        AtomicFiles.write(file, out -> out.write(bytes));
    }
}
