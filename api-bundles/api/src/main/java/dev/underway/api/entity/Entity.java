package dev.underway.api.entity;

import dev.underway.api.Id;
import dev.underway.api.Layers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A handle on one of the game's objects. It holds no class of any mod, so it outlasts swaps. Game thread. */
@ProviderType
public interface Entity {
    /** Unique within a world, and the same after a save and load. */
    long id();

    Id kind();

    /** False once it has been removed. */
    boolean alive();

    /** The game's own object, if it is of this type. */
    <T> Optional<T> as(Class<T> type);

    /** Gives it the game's own object, as a game does for entities that were loaded or pasted. */
    void wrap(@Nullable Object object);

    /** With false, saves and blueprints leave it out, with its children. References to it come back as removed. */
    void saved(boolean saved);

    Set<String> tags();

    void tag(String tag);

    void untag(String tag);

    Optional<Entity> parent();

    /** Moves it under another entity, or under none, and publishes {@link EntityMoved}. */
    void parent(@Nullable Entity parent);

    /** An immutable snapshot, oldest first. */
    List<Entity> children();

    /** Its stats: the game sets the base, and mods add layers. */
    Layers<Stats> stats();

    default double get(Stat stat) {
        return stats().value().get(stat);
    }

    double get(Gauge gauge);

    /** Sets the amount, kept between 0 and the capacity. */
    void set(Gauge gauge, double amount);

    default void add(Gauge gauge, double amount) {
        set(gauge, get(gauge) + amount);
    }

    /** Takes the amount if there is that much, and says whether there was. */
    default boolean spend(Gauge gauge, double amount) {
        boolean enough = get(gauge) >= amount;
        if (enough) {
            add(gauge, -amount);
        }
        return enough;
    }

    /** Publishes {@link EntityRemoving}, removes its children, and then drops it with its state and layers. */
    void remove();
}
