package dev.underway.soak.mod;

import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.option.Config;
import dev.underway.api.option.OptionSpec;
import dev.underway.api.option.Options;
import dev.underway.api.option.Slider;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.soak.api.Account;
import dev.underway.soak.api.Deposit;
import dev.underway.soak.api.Provocation;
import dev.underway.soak.api.Rules;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** A mod with state, state for each entity and an option. The file {@code release.properties} says what else it does. */
@Component
public final class Bank implements Account {
    /** Each migration adds this, so one that is skipped or run twice shows in the balance. */
    private static final long STEP = 1_000_000_007;

    /** The state. */
    public record Purse(long amount) {}

    /** The options. */
    public record Tuning(@Slider(max = 1_000_000) int level) {}

    private final Properties release = new Properties();
    private final String id;
    private final long offset;
    private final State<Purse> total;
    private final EntityState<Purse> each;
    private final Config<Tuning> config;

    @Activate
    public Bank(@Reference Mod mod, @Reference Options options) throws IOException {
        try (InputStream in = mod.open("release.properties")) {
            release.load(in);
        }
        id = mod.id();
        Link.version(mod.version());
        int schema = Integer.parseInt(release.getProperty("schema", "1"));
        offset = schema * STEP;
        total = mod.state(spec("total", schema));
        each = mod.entityState(spec("each", schema));
        config = options.declare(OptionSpec.of(new Tuning(0)));
        mod.on(Deposit.class, deposit -> add(deposit.entity(), deposit.amount()));
        mod.on(Provocation.class, this::provoked);
        mod.onStart(this::start);
        if (has("THREADS")) {
            holdThreadsAndFiles(mod);
        }
        if (has("EXCLUSIVE")) {
            mod.own(Rules.takeBerth());
        }
        failIf("ACTIVATION_THROWS");
        if (has("ACTIVATION_HANGS")) {
            hang();
        }
    }

    @Deactivate
    void stop() {
        failIf("DEACTIVATION_THROWS");
    }

    private boolean has(String trait) {
        return release.containsKey(trait);
    }

    private void failIf(String trait) {
        if (has(trait)) {
            throw new IllegalStateException("On purpose: " + trait);
        }
    }

    private StateSpec<Purse> spec(String name, int schema) {
        StateSpec<Purse> spec = StateSpec.of(name, new Purse(offset));
        for (int next = 2; next <= schema; next++) {
            spec = spec.version(next, data -> {
                failIf("MIGRATION_THROWS");
                return data.with("amount", data.whole("amount") + STEP);
            });
        }
        return spec;
    }

    private void start() {
        if (has("START_THROWS") || has("FORGETS")) {
            total.set(new Purse(offset));
        }
        failIf("START_THROWS");
    }

    private static void holdThreadsAndFiles(Mod mod) throws IOException {
        mod.own(FileChannel.open(Path.of(System.getProperty("java.home"), "release")));
        CountDownLatch never = new CountDownLatch(1);
        mod.async(() -> never.await(1, TimeUnit.DAYS), unused -> {});
        mod.every(Ticks.of(20), () -> mod.async(Link::serial, unused -> {}));
        Semaphore stop = new Semaphore(0);
        Thread own = new Thread(stop::acquireUninterruptibly, mod.id() + " pump");
        own.start();
        mod.own(() -> {
            stop.release();
            own.join();
        });
    }

    private void add(Entity entity, long amount) {
        total.update(purse -> new Purse(purse.amount() + amount));
        each.update(entity, purse -> new Purse(purse.amount() + amount));
    }

    private void provoked(Provocation provocation) {
        if (!provocation.mod().equals(id)) {
            return;
        }
        if (provocation.spoilState()) {
            total.set(new Purse(-1));
        }
        switch (provocation.fault()) {
            case THROW -> throw new IllegalStateException("On purpose");
            case OVERFLOW -> descend(0);
            case EXIT -> System.exit(3);
            case HANG -> hang();
        }
    }

    private static long descend(long depth) {
        return depth < 0 ? 0 : descend(depth + 1) + 1;
    }

    private static void hang() {
        while (true) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Override
    public String version() {
        return Link.version();
    }

    @Override
    public String wiredTo() {
        return Link.wiredTo();
    }

    @Override
    public long surcharge() {
        return has("PATCH") ? Link.serial() : 0;
    }

    @Override
    public long balance() {
        return total.get().amount() - offset;
    }

    @Override
    public long balance(Entity entity) {
        return each.get(entity).amount() - offset;
    }

    @Override
    public int level() {
        return config.get().level();
    }
}
