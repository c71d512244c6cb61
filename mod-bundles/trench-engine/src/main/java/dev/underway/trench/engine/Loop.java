package dev.underway.trench.engine;

import dev.underway.api.Ticks;
import dev.underway.api.host.Platform;
import dev.underway.trench.engine.page.Pages;
import dev.underway.trench.engine.world.World;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** The game thread: ticks at a fixed rate, or only on request while paused. */
final class Loop {
    private static final int FRAMES_PER_SECOND = 30;
    private static final int TICK_BACKLOG = 30;
    /** While paused, how long a change of mods or a command of the shell may wait. */
    private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    private final Queue<Steps> steps = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Boolean> begun = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Thread thread = new Thread(this::run, "trench-game");
    private final Platform platform;
    private final World world;
    private final Pages pages;
    private final Autosave autosave;
    private final boolean paused;
    private final Crashes crashes = new Crashes(this::report);
    private volatile boolean running = true;

    Loop(Platform platform, World world, Pages pages, Autosave autosave, boolean paused) {
        this.autosave = autosave;
        this.platform = platform;
        this.world = world;
        this.pages = pages;
        this.paused = paused;
    }

    /** Returns once the loop's thread is the game thread. */
    void start() {
        thread.setDaemon(true);
        thread.start();
        await(begun);
    }

    void stop() {
        running = false;
        LockSupport.unpark(thread);
        ended.join();
    }

    void step(int ticks) {
        if (ticks > 0) {
            Steps request = new Steps(new AtomicInteger(ticks), new CompletableFuture<>());
            steps.add(request);
            LockSupport.unpark(thread);
            await(request.done());
        }
    }

    private void await(CompletableFuture<Boolean> event) {
        CompletableFuture.anyOf(event, ended).join();
        if (!event.isDone()) {
            throw new IllegalStateException("The game has stopped.");
        }
    }

    private void run() {
        try {
            crashes.guard(world::idle);
            crashes.guard(autosave::begin);
            begun.complete(true);
            Pace ticks = new Pace(Ticks.PER_SECOND, TICK_BACKLOG, System.nanoTime());
            Pace frames = new Pace(FRAMES_PER_SECOND, 1, System.nanoTime());
            while (running) {
                crashes.guard(pages::obey);
                advance(ticks);
                crashes.guard(autosave::played);
                if (frames.take(System.nanoTime())) {
                    crashes.guard(() -> pages.show(platform.now(), paused));
                }
                if (steps.isEmpty()) {
                    LockSupport.parkNanos(paused ? IDLE_NANOS : ticks.untilNext(System.nanoTime()));
                }
            }
            crashes.guard(pages::end);
            crashes.guard(autosave::end);
        } finally {
            ended.complete(true);
        }
    }

    private void advance(Pace ticks) {
        Steps request = steps.peek();
        boolean due = !paused && ticks.take(System.nanoTime());
        crashes.guard(due || request != null ? world::tick : world::idle);
        if (request != null && request.left().decrementAndGet() == 0) {
            steps.remove().done().complete(true);
        }
    }

    private void report(Throwable crash) {
        platform.game()
                .log()
                .error("Trench could not finish tick " + platform.now() + ". " + platform.reportCrash(crash), crash);
    }

    private record Steps(AtomicInteger left, CompletableFuture<Boolean> done) {}
}
