package dev.underway.modules;

import dev.underway.api.Scope;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.internal.Scoped;
import dev.underway.kit.Cause;
import dev.underway.kit.module.Construct;
import dev.underway.kit.module.ConstructModule;
import dev.underway.kit.module.ModuleProvider;
import dev.underway.kit.module.Site;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One version of one module on one construct, and the way to call it under the fault guard. */
final class KitSite implements Site, Scoped {
    private final KitConstruct construct;
    private final Extension<ModuleProvider> provider;
    private final boolean mainOnly;
    private final Scope.Child scope;

    // Made once, so that a call through a handle allocates nothing.
    private final BiConsumer<ModuleProvider, Consumer<Object>> runner;
    private final BiFunction<ModuleProvider, Function<Object, ?>, Object> caller;

    private @Nullable ConstructModule module;
    private Cause cause = Cause.PLAY;
    private boolean seesBlocks;
    private boolean ended;

    KitSite(KitConstruct construct, Extension<ModuleProvider> provider) {
        this.construct = construct;
        this.provider = provider;
        mainOnly = Roster.spec(provider).mainOnly();
        scope = provider.scope().child("construct-" + construct.entity().id());
        runner = (unused, call) -> call.accept(module());
        caller = (unused, call) -> call.apply(module());
    }

    @Override
    public Scope scope() {
        return scope;
    }

    @Override
    public Construct construct() {
        return construct;
    }

    @Override
    public List<Entity> blocks() {
        if (!seesBlocks) {
            return List.of();
        }
        return mainOnly ? construct.allBlocks() : construct.blocks();
    }

    @Override
    public Cause cause() {
        return cause;
    }

    Extension<ModuleProvider> provider() {
        return provider;
    }

    boolean mainOnly() {
        return mainOnly;
    }

    boolean seesBlocks() {
        return seesBlocks;
    }

    boolean provides(Class<?> type) {
        if (module == null) {
            return false;
        }
        Optional<Class<?>> provided = Roster.spec(provider).provides();
        return provided.isPresent() && type.isAssignableFrom(provided.get());
    }

    void create(Cause why) {
        if (!ended) {
            guarded(why, source -> {
                ConstructModule created = checked(source.create(this));
                module = ended ? null : created;
            });
        }
    }

    void showBlocks(Cause why) {
        seesBlocks = true;
        run(ConstructModule::linkAfterBlocks, why);
    }

    void run(Consumer<ConstructModule> hook, Cause why) {
        if (module != null && !ended) {
            guarded(why, unused -> hook.accept(module()));
        }
    }

    void end(Cause why, boolean endScope) {
        if (ended) {
            return;
        }
        ended = true;
        if (module != null) {
            guarded(why, unused -> module().cleanUp());
        }
        module = null;
        construct.close(this);
        if (endScope) {
            scope.cancel();
        }
    }

    /** For a call that takes an interface which this module {@link #provides}. */
    @SuppressWarnings("unchecked")
    boolean invoke(Consumer<?> call) {
        return provider.run(runner, (Consumer<Object>) call);
    }

    @SuppressWarnings("unchecked")
    <R> R ask(Function<?, ? extends R> call, R fallback) {
        return (R) provider.call(caller, (Function<Object, ?>) call, (Object) fallback);
    }

    private ConstructModule module() {
        return Objects.requireNonNull(module);
    }

    private ConstructModule checked(ConstructModule created) {
        Objects.requireNonNull(created, () -> "create() of the module " + provider.id() + " returned null.");
        Optional<Class<?>> provided = Roster.spec(provider).provides();
        if (provided.isPresent() && !provided.get().isInstance(created)) {
            throw new IllegalStateException("The module " + provider.id() + " says that it provides "
                    + provided.get().getName() + ", but " + created.getClass().getName() + " does not implement it.");
        }
        return created;
    }

    private void guarded(Cause why, Consumer<ModuleProvider> hook) {
        Cause outer = cause;
        cause = why;
        try {
            provider.run(hook);
        } finally {
            cause = outer;
        }
    }
}
