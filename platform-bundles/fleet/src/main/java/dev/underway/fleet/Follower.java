package dev.underway.fleet;

import dev.underway.api.Log;
import dev.underway.api.mods.Pin;
import dev.underway.fleet.Order.Phase;
import dev.underway.kernel.spi.Vitals.Reading;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes this server run what the order says, and watches how that goes. One thread, but for {@link #report}. */
final class Follower {
    private static final Duration AT_REST = Duration.ofMillis(500);
    private static final Duration WATCHING = Duration.ofMillis(50);
    private static final long STILL_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final int MAX_DOUBLINGS = 8;

    private final Setup setup;
    private final Host host;
    private final Memory memory;
    private final Link link;
    private final Log log;
    private final Deque<Reading> past = new ArrayDeque<>();
    private @Nullable Watch watch;
    private boolean wasPaused;
    private String attempted = "";
    private int failures;
    private long nextAttempt;
    private volatile long lastTick = System.nanoTime() - STILL_NANOS;
    private volatile long lastTicks = Long.MAX_VALUE;
    private volatile String passed = "";
    private volatile String problem = "";

    Follower(Setup setup, Host host, Memory memory, Link link, Log log) {
        this.setup = setup;
        this.host = host;
        this.memory = memory;
        this.link = link;
        this.log = log;
        past.add(host.read());
    }

    /** Any thread. */
    Report report(Order order, boolean withMods) {
        Memory.Step step = memory.step();
        List<Pin> mods = withMods ? host.running() : List.of();
        boolean changed = withMods && !step.set().isEmpty() && !step.set().equals(Wire.fingerprint(mods));
        return new Report(
                setup.name(), order, playing(), step.name(), step.name().equals(passed), changed, problem, mods);
    }

    Duration round() throws IOException {
        Reading now = sample();
        Order order = memory.order();
        Edition wanted = order.wantedOn(setup.name()).orElse(null);
        if (wanted != null && !order.stepTo(wanted).equals(memory.step().name())) {
            attempt(order, wanted);
            return WATCHING;
        }
        problem = "";
        if (wanted == null || !order.rolling()) {
            watch = null;
            return AT_REST;
        }
        judge(order, now);
        return WATCHING;
    }

    private boolean playing() {
        return System.nanoTime() - lastTick < STILL_NANOS || host.read().ticks() > lastTicks;
    }

    /** Keeps the readings of about one watch's length, to compare with. */
    private Reading sample() {
        Reading now = host.read();
        lastTicks = now.ticks();
        if (now.ticks() != past.getLast().ticks()) {
            lastTick = System.nanoTime();
            past.add(now);
        } else if (!playing()) {
            // A paused game's thread is not idle, and that time is no tick's.
            past.clear();
            past.add(now);
        }
        while (past.size() > 2 && now.ticks() - past.getFirst().ticks() > setup.watchTicks()) {
            past.remove();
        }
        return now;
    }

    private void attempt(Order order, Edition wanted) throws IOException {
        if (!order.stepTo(wanted).equals(attempted)) {
            attempted = order.stepTo(wanted);
            failures = 0;
            problem = "";
        } else if (failures > 0 && System.nanoTime() - nextAttempt < 0) {
            return;
        }
        try {
            move(order, wanted);
            attempted = "";
            problem = "";
        } catch (IllegalArgumentException refusal) {
            failed(order, Phase.FAILED, String.valueOf(refusal.getMessage()));
        } catch (IOException failure) {
            failed(order, Phase.CALLED_OFF, "The profile could not be fetched: " + failure.getMessage() + ".");
        }
    }

    private void move(Order order, Edition wanted) throws IOException {
        Memory.Step last = memory.step();
        boolean own = wanted.equals(Edition.OWN);
        if (own && !last.moved()) {
            memory.took(new Memory.Step(order.stepTo(wanted), "", false));
            return;
        }
        List<Pin> pins = host.prepare(wanted, (hash, target) -> link.download(hash, target, order.reached()));
        if (!memory.order().wantedOn(setup.name()).equals(Optional.of(wanted))) {
            return;
        }
        // From here until the switch is recorded, the server may run either set, so a crash must have it switch anew.
        if (!last.moved()) {
            host.keepOwn();
        }
        memory.took(new Memory.Step("", "", true));
        Set<String> builds = pins.stream().map(Pin::sha256).collect(Collectors.toSet());
        Set<String> unchanged = host.running().stream()
                .filter(mod -> builds.contains(mod.sha256()))
                .map(Pin::id)
                .collect(Collectors.toSet());
        Reading before = sample();
        wasPaused = !playing();
        passed = "";
        host.run(wanted, order);
        Reading after = host.read();
        watch = new Watch(past.getFirst(), before, after, unchanged, setup.watchTicks(), setup.slack());
        // The next roll-out is compared with this set, and not with one that may have been bad.
        past.clear();
        past.add(after);
        memory.took(new Memory.Step(order.stepTo(wanted), Wire.fingerprint(pins), !own));
        log.info("The fleet has switched this server to " + wanted + ".");
    }

    /** A server that cannot catch up keeps trying, ever more rarely. It does not take the others back. */
    private void failed(Order order, Phase end, String why) throws IOException {
        nextAttempt = System.nanoTime() + TimeUnit.SECONDS.toNanos(1L << Math.min(failures++, MAX_DOUBLINGS));
        if (order.rolling()) {
            end(order, end, why);
        } else if (!why.equals(problem)) {
            log.warn("This server cannot follow the fleet. " + why);
            problem = why;
        }
    }

    private void judge(Order order, Reading now) throws IOException {
        Memory.Step step = memory.step();
        if (watch == null) {
            end(order, Phase.CALLED_OFF, "It was restarted after getting the profile.");
            return;
        }
        boolean unwatchable = wasPaused && order.reached().indexOf(setup.name()) > 0;
        Optional<String> complaint = unwatchable ? Optional.empty() : watch.complaint(now);
        if (complaint.isPresent()) {
            end(order, Phase.FAILED, complaint.get());
        } else if (!step.set().equals(Wire.fingerprint(host.running()))) {
            // A fault may have led to that since the last reading.
            end(
                    order,
                    Phase.FAILED,
                    watch.complaint(host.read()).orElse("Its mods are no longer the profile's. See its mod:history."));
        } else if (unwatchable || watch.longEnough(now)) {
            passed = step.name();
        }
    }

    private void end(Order order, Phase end, String why) throws IOException {
        memory.learn(order.ended(end, "On " + setup.name() + ": " + why));
    }
}
