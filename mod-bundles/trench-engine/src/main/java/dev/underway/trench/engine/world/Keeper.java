package dev.underway.trench.engine.world;

import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.Saving;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Puts the parts of the game into saves. A part says, in its constructor, which record stands for it, how to take that
 * record and how to go on from one. Parts come back in the order in which they said so: after the kit has its vehicles
 * and constructs again, and before any mod's hook runs.
 */
public final class Keeper {
    /** Before the kit restores anything. */
    static final Order FIRST = Order.of(2000);

    private static final Order TAKE = Order.of(-1000);
    private static final Order RESTORE = Order.of(950);

    private final Platform platform;
    private final Mod game;

    Keeper(Platform platform) {
        this.platform = platform;
        this.game = platform.game();
    }

    /** One record for the world. A save from before the part existed gives the initial record. */
    public <R extends Record> void whole(StateSpec<R> spec, Supplier<R> take, Consumer<R> restore) {
        State<R> state = game.state(spec);
        game.on(Saving.class, TAKE, event -> state.set(take.get()));
        game.on(Loaded.class, RESTORE, event -> restore.accept(state.get()));
    }

    /** One record for each entity that has one, which goes with it into blueprints too. Oldest first. */
    <R extends Record> EntityState<R> each(
            StateSpec<R> spec, Function<Entity, Optional<R>> take, BiConsumer<Entity, R> restore) {
        EntityState<R> state = game.entityState(spec);
        Consumer<List<Entity>> arrived = entities ->
                entities.stream().filter(state::has).forEach(entity -> restore.accept(entity, state.get(entity)));
        game.on(Saving.class, TAKE, event -> {
            for (Entity entity : event.entities()) {
                take.apply(entity).ifPresentOrElse(value -> state.set(entity, value), () -> state.clear(entity));
            }
        });
        game.on(
                Loaded.class,
                RESTORE,
                event -> arrived.accept(platform.entities().all()));
        game.on(Pasted.class, RESTORE, event -> arrived.accept(event.entities()));
        return state;
    }
}
