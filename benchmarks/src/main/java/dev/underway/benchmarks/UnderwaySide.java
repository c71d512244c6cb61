package dev.underway.benchmarks;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.mods.Change;
import dev.underway.api.mods.Outcome;
import dev.underway.embed.Underway;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.game.Spell;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Underway under a game loop, which times each of its own calls to {@code tick()} and looks at the spell after it. */
final class UnderwaySide implements Side {
    static final int FAST_TICKS = 2000;
    private static final Id SPELL = Id.of(SmallMod.ID + ":bolt");

    private final Underway underway;
    private final Thread loop = new Thread(this::play, "game");
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private volatile long frameNanos = Duration.ofSeconds(1).toNanos() / Ticks.PER_SECOND;
    private volatile boolean running = true;
    private volatile boolean playing;

    private record Arrival(Sighting sighting, long when, long tickNanos) {}

    UnderwaySide(Path home) {
        underway = start(home);
        loop.setDaemon(true);
        loop.start();
        Rig.await(() -> playing);
    }

    static Underway start(Path home) {
        return Underway.at(home).expose(Spell.class.getPackageName()).start();
    }

    void ticksPerSecond(int rate) {
        frameNanos = Duration.ofSeconds(1).toNanos() / rate;
    }

    @Override
    public Swap swap(Path jar) throws Exception {
        long start = System.nanoTime();
        Outcome outcome = underway.mods().submit(Change.install(jar)).get(1, TimeUnit.MINUTES);
        Arrival arrival = outcome.done() ? arrivals.poll(1, TimeUnit.MINUTES) : null;
        if (arrival == null) {
            throw new IllegalStateException("The game never saw the swap: " + outcome.message());
        }
        return new Swap(arrival.sighting(), arrival.when() - start, arrival.tickNanos());
    }

    void adopt(int entities) {
        underway.platform()
                .call(() -> Stream.generate(() -> underway.platform().entities().adopt(Id.of("game:fish"), null))
                        .limit(entities)
                        .toList());
    }

    @Override
    public int running() {
        return underway.mods().content().size();
    }

    private void play() {
        underway.idle();
        ExtensionPoint<Spell> spells = underway.extensionPoint(Spell.class);
        Optional<Extension<Spell>> seen = Optional.empty();
        playing = true;
        long due = System.nanoTime();
        while (running) {
            long before = System.nanoTime();
            underway.tick();
            long tickNanos = System.nanoTime() - before;
            if (!spells.find(SPELL).equals(seen)) {
                seen = spells.find(SPELL);
                seen.orElseThrow()
                        .run(spell -> arrivals.add(new Arrival(Sighting.of(spell), System.nanoTime(), tickNanos)));
            }
            due = Math.max(due + frameNanos, System.nanoTime());
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
        }
    }

    @Override
    public void close() {
        running = false;
        try (underway) {
            loop.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
