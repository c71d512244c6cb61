package dev.underway.shared.stint;

import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityMoved;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.host.Platform;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.Saving;
import dev.underway.kit.Cause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The live objects of a system, one for each entity that has its state. They are made again after a load or a paste,
 * before stints start, and dropped when their entity goes, after its stints have stopped. Game thread.
 */
public final class Roster<M extends Roster.Member> {
    /** What a system keeps for one entity. */
    public interface Member {
        /** Writes what is in progress into the entity's state. */
        default void save() {}

        /** Lets go of what it has registered. */
        default void drop() {}
    }

    private static final Order FIRST = Order.of(950);
    private static final Order LAST = Order.of(-950);
    private static final Comparator<Entity> OLDEST_FIRST = Comparator.comparingLong(Entity::id);

    private final Function<Entity, Optional<M>> revive;
    private final Map<Entity, M> members = new HashMap<>();
    private final Map<Entity, M> byAge = new TreeMap<>(OLDEST_FIRST);
    private @Nullable List<M> snapshot;

    /** The function makes the member of an entity from its state, if it has any. */
    public Roster(Platform platform, Mod mod, Function<Entity, Optional<M>> revive) {
        this.revive = revive;
        mod.on(EntityRemoving.class, LAST, event -> drop(event.entity()));
        mod.on(Saving.class, LAST, event -> event.entities().forEach(this::save));
        mod.on(Pasted.class, FIRST, event -> event.entities().forEach(this::admit));
        mod.on(Loaded.class, FIRST, event -> {
            List.copyOf(members.keySet()).forEach(this::drop);
            platform.entities().all().forEach(this::admit);
        });
    }

    /** For members that act on their entity's parent: one that is moved stops there, and starts on its new parent. */
    public void followMoves(Mod mod, Stints<?> stints) {
        mod.on(EntityMoved.class, FIRST, event -> {
            Entity entity = event.entity();
            stints.stop(entity, Cause.PLAY);
            save(entity);
            admit(entity);
            stints.match(entity, Cause.PLAY);
        });
    }

    /** Makes the member of an entity whose state has just been set. */
    public Optional<M> admit(Entity entity) {
        drop(entity);
        Optional<M> member = entity.alive() ? revive.apply(entity) : Optional.empty();
        if (member.isPresent()) {
            members.put(entity, member.get());
            byAge.put(entity, member.get());
            snapshot = null;
        }
        return member;
    }

    public @Nullable M get(Entity entity) {
        return members.get(entity);
    }

    /** An immutable snapshot, oldest first. The same list is returned until something changes. */
    public List<M> all() {
        if (snapshot == null) {
            snapshot = List.copyOf(byAge.values());
        }
        return snapshot;
    }

    /** The members among an entity's children, oldest first. */
    public List<M> under(Entity parent) {
        List<Entity> children = parent.children();
        List<M> found = null;
        for (int index = 0; index < children.size(); index++) {
            M member = members.get(children.get(index));
            if (member != null) {
                found = found == null ? new ArrayList<>() : found;
                found.add(member);
            }
        }
        return found == null ? List.of() : found;
    }

    private void save(Entity entity) {
        M member = members.get(entity);
        if (member != null) {
            member.save();
        }
    }

    private void drop(Entity entity) {
        M member = members.remove(entity);
        if (member != null) {
            byAge.remove(entity);
            snapshot = null;
            member.drop();
        }
    }
}
