package dev.underway.shared.stint;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.Ticks;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.host.Platform;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Loading;
import dev.underway.api.state.Pasted;
import dev.underway.kit.Cause;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An extension point whose content acts on entities. A system keeps in its entity state which content each entity
 * wants; this starts and stops the stints to match, through swaps, loads, pastes and removals. Game thread.
 */
public final class Stints<T> {
    /** What one system adds. */
    public interface Rules<T> {
        /** The content that should act for this entity, whether or not a mod provides it. */
        List<Id> wantedBy(Entity holder);

        /** The entity that the content acts on. */
        default Entity target(Entity holder) {
            return holder;
        }

        void start(T content, Bound<T> stint);

        void stop(T content, Bound<T> stint);

        /** As {@link Kind#prepare}. */
        default Object prepare(T content, Spec<?> spec, Mod mod) {
            return spec;
        }

        /** The place of {@link Stint#modify} among the layers of an entity's stats. */
        default Order layer() {
            return Order.DEFAULT;
        }

        /** Comes before {@link #start}. This and the next are for the system's own records, and run for a muted mod too. */
        default void starting(Bound<T> stint) {}

        /** Comes before {@link #stop}. */
        default void stopping(Bound<T> stint) {}

        /** The point lists this content, and none of it acts yet. */
        default void arrived(List<Extension<T>> content) {}

        /** This content is about to go or be swapped, and none of it acts any longer. */
        default void left(List<Extension<T>> content) {}

        /** Content has come or gone, and the stints match it. */
        default void changed() {}
    }

    /** Content acts before other listeners read stats, and until those have finished. */
    private static final Order FIRST = Order.of(900);

    private static final Order LAST = Order.of(-900);

    private final Platform platform;
    private final Rules<T> rules;
    private final Set<Extension<T>> attached = new HashSet<>();
    private final Map<Entity, List<Bound<T>>> bound = new HashMap<>();
    private final Set<Entity> leaving = new HashSet<>();
    private @Nullable ExtensionPoint<T> point;
    private boolean loading;
    private boolean stale;

    public Stints(Platform platform, Rules<T> rules) {
        this.platform = platform;
        this.rules = rules;
    }

    /** Refuses the change that is attaching this content, in the name of the content's mod. */
    public static void refuse(Extension<?> arrived, Refused why) {
        arrived.run(unused -> {
            throw why;
        });
    }

    /** Declares the point. The rules may be called from here on. */
    public void open(Mod mod, Class<T> type, String kind) {
        point = platform.extensionPoint(new Door(type, kind));
        mod.child(kind).every(Ticks.of(1), this::tick);
        mod.on(EntityRemoving.class, LAST, event -> {
            leaving.add(event.entity());
            stop(event.entity(), loading ? Cause.LOAD : Cause.PLAY);
        });
        mod.on(Loading.class, FIRST, event -> loading = true);
        mod.on(Loaded.class, FIRST, event -> loaded());
        mod.on(Pasted.class, FIRST, event -> event.entities().forEach(entity -> match(entity, Cause.LOAD)));
    }

    public List<Extension<T>> all() {
        return point == null ? List.of() : point.all();
    }

    public Optional<Extension<T>> find(Id id) {
        return point == null ? Optional.empty() : point.find(id);
    }

    /** An immutable snapshot of what acts for an entity. */
    public List<Bound<T>> of(Entity holder) {
        return bound.getOrDefault(holder, List.of());
    }

    /** Starts and stops an entity's stints to match what it wants now. */
    public void match(Entity holder, Cause cause) {
        List<Id> wanted = wanted(holder);
        for (Bound<T> stint : of(holder)) {
            if (!wanted.contains(stint.content().id())) {
                stop(stint, cause, true);
            }
        }
        for (Id id : wanted) {
            Extension<T> content = find(id).filter(attached::contains).orElse(null);
            // A hook that ran meanwhile may have started it, or changed what is wanted.
            if (content != null
                    && of(holder).stream().noneMatch(stint -> stint.content().equals(content))
                    && wanted(holder).contains(id)) {
                Bound<T> stint = new Bound<>(content, holder, rules.target(holder), rules.layer(), cause);
                bound.put(
                        holder,
                        Stream.concat(of(holder).stream(), Stream.of(stint)).toList());
                rules.starting(stint);
                content.run(rules::start, stint);
                stint.cause(Cause.PLAY);
            }
        }
    }

    /** Matches every entity, after a change of mods. */
    public void matchAll() {
        platform.entities().all().forEach(entity -> match(entity, Cause.SWAP));
    }

    public void stop(Entity holder, Cause cause) {
        of(holder).forEach(stint -> stop(stint, cause, true));
    }

    /** False for an entity that has been removed, or whose children are being removed with it. */
    public boolean present(Entity entity) {
        return entity.alive() && !leaving.contains(entity);
    }

    private List<Id> wanted(Entity holder) {
        return present(holder) ? rules.wantedBy(holder) : List.of();
    }

    private void stop(Bound<T> stint, Cause cause, boolean endScope) {
        List<Bound<T>> rest = new ArrayList<>(of(stint.holder()));
        if (rest.remove(stint)) {
            bound.compute(stint.holder(), (holder, old) -> rest.isEmpty() ? null : List.copyOf(rest));
            stint.cause(cause);
            rules.stopping(stint);
            stint.content().run(rules::stop, stint);
            if (endScope) {
                stint.scope().cancel();
            }
        }
    }

    private void tick() {
        if (!leaving.isEmpty()) {
            leaving.clear();
        }
        if (stale) {
            settle();
        }
    }

    private void settle() {
        stale = false;
        matchAll();
        rules.changed();
    }

    private void loaded() {
        // What was spawned while the old world was being cleared went with it, and no event told of that.
        bound.values().forEach(stints -> stints.forEach(stint -> stint.scope().cancel()));
        bound.clear();
        leaving.clear();
        loading = false;
        platform.entities().all().forEach(entity -> match(entity, Cause.LOAD));
    }

    private final class Door implements Kind<T> {
        private final Class<T> type;
        private final String name;

        Door(Class<T> type, String name) {
            this.type = type;
            this.name = name;
        }

        @Override
        public Class<T> type() {
            return type;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Object prepare(T content, Spec<?> spec, Mod mod) {
            return rules.prepare(content, spec, mod);
        }

        /**
         * The scopes are left for the kernel to end, which hands their timers to the next version. What depended on
         * this content is matched once it is known whether a next version comes: when it does, or on the next tick.
         */
        @Override
        public void detach(List<Extension<T>> going) {
            going.forEach(attached::remove);
            stale = true;
            for (Entity holder : platform.entities().all()) {
                for (Bound<T> stint : of(holder)) {
                    if (!attached.contains(stint.content())) {
                        stop(stint, Cause.SWAP, false);
                    }
                }
            }
            rules.left(going);
        }

        @Override
        public void attach(List<Extension<T>> arrived) {
            attached.addAll(arrived);
            rules.arrived(arrived);
            settle();
        }
    }
}
