package dev.underway.kernel;

import dev.underway.api.entity.Entity;
import dev.underway.api.state.Data;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Loading;
import dev.underway.api.state.Saving;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.own.Lifetime;
import dev.underway.kernel.state.UnreadableState;
import dev.underway.kernel.swap.ModAdmin;
import dev.underway.kernel.version.Core;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The world as one {@link Data}, and back. Game thread, between ticks. */
final class Saves {
    private static final int FORMAT = 1;

    private final Core core;
    private final Handles handles;
    private final ModAdmin mods;

    Saves(Core core, Handles handles, ModAdmin mods) {
        this.core = core;
        this.handles = handles;
        this.mods = mods;
    }

    Data save() {
        core.machinery().events().publish(new Saving());
        return Data.EMPTY
                .with("format", FORMAT)
                .with("now", core.scheduler().now())
                .with("entities", core.world().save())
                .with("state", core.state().save())
                .with("timers", core.scheduler().carried().save(handles.lifetimes()))
                .with("random", core.random().save());
    }

    /** Every part is read before any is put in place, so that a save that is not whole changes nothing. */
    void load(Data save, Function<Entity, @Nullable Object> objects) {
        if (save.whole("format") != FORMAT) {
            throw new IllegalArgumentException("This save is in format " + save.whole("format")
                    + ", and this version of Underway reads format " + FORMAT + ". Update the game.");
        }
        long now = save.whole("now");
        List<Runnable> parts = List.of(
                core.world().read(save.data("entities"), objects),
                core.state().read(save.data("state"), this::unreadable),
                core.scheduler().carried().read(save.data("timers")),
                core.random().read(save.data("random")));
        core.machinery().events().publish(new Loading());
        parts.forEach(Runnable::run);
        List<Lifetime> live = handles.lifetimes();
        core.scheduler().reload(now, live);
        core.machinery().events().publish(new Loaded());
        live.stream()
                .map(Lifetime::owner)
                .filter(owner -> !owner.muted())
                .forEach(owner -> core.scheduler().carried().forget(owner.id()));
    }

    private void unreadable(Owner owner, UnreadableState failure) {
        String cause = "In the save that was loaded, " + failure.getMessage() + ".";
        core.journal().of(owner.id()).error(cause, failure);
        if (owner.isMod()) {
            mods.suspend(owner, cause);
        }
    }
}
