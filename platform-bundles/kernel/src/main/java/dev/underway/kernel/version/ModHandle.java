package dev.underway.kernel.version;

import dev.underway.api.Log;
import dev.underway.api.Mod;
import dev.underway.api.Scope;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.internal.Scoped;
import dev.underway.kernel.guard.Gate;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.own.EventBus;
import dev.underway.kernel.own.Lifetime;
import dev.underway.kernel.state.Declarations;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** The {@link Mod} that one owner gets. */
public final class ModHandle implements Mod, Scoped {
    private final Core core;
    private final Gate gate;
    private final EventBus events;
    private final Lifetime lifetime;
    private final Declarations declarations;
    private final Log log;
    private final List<Runnable> startHooks = new CopyOnWriteArrayList<>();

    private final Function<String, Optional<URL>> files;
    private volatile Consumer<Runnable> aroundStart = Runnable::run;

    public ModHandle(Core core, Owner owner) {
        this(core, owner, path -> Optional.empty());
    }

    ModHandle(Core core, Owner owner, Function<String, Optional<URL>> files) {
        this.files = files;
        this.core = core;
        this.gate = core.gate();
        this.events = core.machinery().events();
        this.lifetime = new Lifetime(core.machinery(), owner);
        this.declarations = core.state().declarationsOf(owner);
        this.log = core.journal().of(owner.id());
        if (owner.live()) {
            gate.soon(() -> core.state().put(id(), core.state().take(id()), declarations));
        }
    }

    @Override
    public Scope scope() {
        return lifetime.scope();
    }

    @Override
    public String id() {
        return lifetime.owner().id();
    }

    @Override
    public String version() {
        return lifetime.owner().version();
    }

    @Override
    public Log log() {
        return log;
    }

    @Override
    public InputStream open(String path) throws IOException {
        return files.apply(path)
                .orElseThrow(() -> new NoSuchFileException(
                        path, null, "it is not in " + lifetime.owner() + "; add the file, or correct the path"))
                .openStream();
    }

    @Override
    public long now() {
        return core.scheduler().now();
    }

    @Override
    public void onStart(Runnable hook) {
        if (lifetime.owner().live()) {
            gate.soon(() -> run(hook));
        } else {
            Objects.requireNonNull(hook, "hook");
            startHooks.add(() -> aroundStart.accept(hook));
        }
    }

    @Override
    public <R extends Record> State<R> state(StateSpec<R> spec) {
        return declarations.whole(spec);
    }

    @Override
    public <R extends Record> EntityState<R> entityState(StateSpec<R> spec) {
        return declarations.perEntity(spec);
    }

    @Override
    public <E> E publish(E event) {
        gate.requireGameThread("Publishing an event");
        events.publish(event);
        return event;
    }

    @Override
    public <T> T timed(String section, Supplier<T> work) {
        String outer = enter(section);
        try {
            return work.get();
        } finally {
            lifetime.owner().section(outer);
        }
    }

    @Override
    public void timed(String section, Runnable work) {
        String outer = enter(section);
        try {
            work.run();
        } finally {
            lifetime.owner().section(outer);
        }
    }

    private String enter(String section) {
        gate.requireGameThread("A timing section");
        String outer = lifetime.owner().section();
        lifetime.owner().section(Objects.requireNonNull(section, "section"));
        return outer;
    }

    @Override
    public RandomGenerator random(String stream) {
        return core.random().of(id() + ":" + stream);
    }

    /** Has the start hooks run through this. */
    public void startWithin(Consumer<Runnable> wrapper) {
        aroundStart = wrapper;
    }

    public Lifetime lifetime() {
        return lifetime;
    }

    public Declarations declarations() {
        return declarations;
    }

    /** Game thread. */
    public void runStartHooks() {
        for (Runnable hook : startHooks) {
            if (!run(hook)) {
                return;
            }
        }
    }

    private boolean run(Runnable hook) {
        return core.guard().run(lifetime.owner(), "onStart hook", hook);
    }
}
