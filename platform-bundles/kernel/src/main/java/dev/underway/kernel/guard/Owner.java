package dev.underway.kernel.guard;

import java.util.concurrent.atomic.AtomicInteger;

/** Whom a hook belongs to: one version of a mod, a platform bundle, or the game. It holds no class of the mod. */
public final class Owner {
    private final String id;
    private final String version;
    private final boolean mod;
    private final AtomicInteger faults = new AtomicInteger();
    private volatile boolean live;
    private volatile boolean muted;
    private volatile boolean runs;

    /** See {@link Numbers}; 0 until it is first called. Game thread. */
    int number;

    private volatile String section = "";

    private Owner(String id, String version, boolean mod) {
        this.id = id;
        this.version = version;
        this.mod = mod;
        this.live = !mod;
        this.runs = !mod;
    }

    public static Owner ofMod(String id, String version) {
        return new Owner(id, version, true);
    }

    /** An owner that is live from the start, and is never suspended. */
    public static Owner ofPlatform(String id, String version) {
        return new Owner(id, version, false);
    }

    public String id() {
        return id;
    }

    public String version() {
        return version;
    }

    public boolean isMod() {
        return mod;
    }

    public boolean live() {
        return live;
    }

    public void live(boolean value) {
        live = value;
        runs = value && !muted;
    }

    /** Live and not muted. */
    boolean runs() {
        return runs;
    }

    public boolean muted() {
        return muted;
    }

    /** Stops its hooks at once, while the transaction that takes it away is on its way. */
    public void mute() {
        muted = true;
        runs = false;
    }

    /** The innermost timing section that its hook is in, or empty. */
    public String section() {
        return section;
    }

    public void section(String name) {
        section = name;
    }

    public int faults() {
        return faults.get();
    }

    int countFault() {
        return faults.incrementAndGet();
    }

    @Override
    public String toString() {
        return id + " " + version;
    }
}
