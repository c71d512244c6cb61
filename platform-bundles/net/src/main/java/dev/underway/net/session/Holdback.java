package dev.underway.net.session;

import java.util.ArrayDeque;
import java.util.Queue;

/** Keeps what hooks send from within a commit until the other side has been told of that commit. Game thread. */
public final class Holdback {
    private final Queue<Runnable> held = new ArrayDeque<>();
    private boolean holding;

    public void hold() {
        holding = true;
    }

    public void send(Runnable sending) {
        if (holding) {
            held.add(sending);
        } else {
            sending.run();
        }
    }

    public void release() {
        holding = false;
        for (Runnable sending = held.poll(); sending != null; sending = held.poll()) {
            sending.run();
        }
    }

    /** Holds for the length of some work, unless it is holding already. */
    public void during(Runnable work) {
        boolean outer = holding;
        holding = true;
        try {
            work.run();
        } finally {
            if (!outer) {
                release();
            }
        }
    }
}
