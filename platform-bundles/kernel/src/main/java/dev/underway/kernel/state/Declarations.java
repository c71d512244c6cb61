package dev.underway.kernel.state;

import dev.underway.api.entity.Entity;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.State;
import dev.underway.api.state.StateSpec;
import dev.underway.kernel.entity.World;
import dev.underway.kernel.guard.Gate;
import dev.underway.kernel.guard.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The states that one version of a mod has declared. Declared on any thread; used on the game thread. */
public final class Declarations {
    private final StateStore store;
    private final Owner owner;
    private final Gate gate;
    private final World world;
    private final List<Binding<?>> bindings = new CopyOnWriteArrayList<>();
    private long changes;

    Declarations(StateStore store, Owner owner, Gate gate, World world) {
        this.store = store;
        this.owner = owner;
        this.gate = gate;
        this.world = world;
    }

    public <R extends Record> State<R> whole(StateSpec<R> spec) {
        return declare(spec);
    }

    public <R extends Record> EntityState<R> perEntity(StateSpec<R> spec) {
        return declare(spec);
    }

    /** Grows with every write, so that a commit can tell whether what it took is still current. */
    public long changes() {
        return changes;
    }

    /**
     * Migrates and decodes all of them, and returns the action that puts the result in place.
     *
     * @throws UnreadableState before anything has changed
     */
    public Runnable read(Memory memory) {
        if (isEmpty()) {
            return () -> {};
        }
        List<Runnable> actions = new ArrayList<>(bindings.size());
        for (Binding<?> binding : bindings) {
            actions.add(binding.read(memory.table(binding.spec().name())));
        }
        return () -> actions.forEach(Runnable::run);
    }

    /** Says which states were written by a later version of the mod, and so are set aside. */
    public List<String> setAside(Memory memory) {
        List<String> notes = new ArrayList<>();
        for (Binding<?> binding : bindings) {
            StateSpec<?> spec = binding.spec();
            Integer newer = memory.table(spec.name()).versions().higherKey(spec.version());
            if (newer != null) {
                notes.add("The state '" + spec.name() + "' was written at version " + newer + ", and " + owner
                        + " reads up to version " + spec.version()
                        + ". The newer state is kept untouched for a version that can read it.");
            }
        }
        return notes;
    }

    /** As {@link #read}, for the state of pasted entities. */
    Runnable add(Memory pasted) {
        List<Runnable> actions = new ArrayList<>();
        bindings.forEach(
                binding -> actions.add(binding.add(pasted.table(binding.spec().name()))));
        return () -> {
            changes++;
            actions.forEach(Runnable::run);
        };
    }

    /** What of a memory these states do not take: other states, and later versions. */
    Memory unread(Memory memory) {
        Map<String, Table> rest = new HashMap<>(memory.tables());
        for (Binding<?> binding : bindings) {
            rest.computeIfPresent(
                    binding.spec().name(),
                    (name, table) -> table.newerThan(binding.spec().version()));
        }
        return new Memory(rest);
    }

    boolean has(String name) {
        return bindings.stream().anyMatch(binding -> binding.spec().name().equals(name));
    }

    boolean isEmpty() {
        return bindings.isEmpty();
    }

    <T> T timed(Callable<T> work) throws Exception {
        return store.brakes().timed(owner, work);
    }

    Owner owner() {
        return owner;
    }

    Memory write(Memory last, @Nullable Set<Long> only, Consumer<Throwable> onFailure) {
        Map<String, Table> tables = new HashMap<>(last.tables());
        for (Binding<?> binding : bindings) {
            String name = binding.spec().name();
            tables.put(name, binding.write(last.table(name), only, onFailure));
        }
        return new Memory(tables);
    }

    void forget(Entity entity) {
        for (Binding<?> binding : bindings) {
            changes += binding.forget(entity) ? 1 : 0;
        }
    }

    void changing(String name) {
        requireLive(name);
        changes++;
    }

    void requireLive(String name) {
        if (!owner.live()) {
            throw new IllegalStateException("The state '" + name + "' is there only while " + owner
                    + " is live, and not in @Activate or @Deactivate. Use it in hooks, or in mod.onStart(...).");
        }
        gate.requireGameThread("State");
    }

    /** Two components of a mod may declare the same state, and then share it. */
    @SuppressWarnings("unchecked")
    private synchronized <R extends Record> Binding<R> declare(StateSpec<R> spec) {
        for (Binding<?> known : bindings) {
            if (known.spec().name().equals(spec.name())) {
                if (!known.spec().initial().equals(spec.initial())
                        || known.spec().version() != spec.version()) {
                    throw new IllegalArgumentException("The state '" + spec.name()
                            + "' is declared twice, in different ways. Give one of them another name.");
                }
                return (Binding<R>) known;
            }
        }
        Binding<R> binding = new Binding<>(spec, world, this);
        if (owner.live()) {
            gate.soon(() -> {
                binding.read(store.stored(owner.id()).table(spec.name())).run();
                bindings.add(binding);
            });
        } else {
            bindings.add(binding);
        }
        return binding;
    }
}
