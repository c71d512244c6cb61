package dev.underway.net.session;

import dev.underway.api.Scope;
import dev.underway.api.host.Platform;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Loading;

/** Counts a session's ticks. Unlike the world's time, it does not jump when a save is loaded. Game thread. */
public final class Ticker {
    private final Platform platform;
    private long offset;
    private long beforeLoad;

    public Ticker(Platform platform, Scope scope) {
        this.platform = platform;
        scope.on(Loading.class, event -> beforeLoad = now());
        scope.on(Loaded.class, event -> set(beforeLoad));
    }

    public long now() {
        return platform.now() + offset;
    }

    public void set(long tick) {
        offset = tick - platform.now();
    }
}
