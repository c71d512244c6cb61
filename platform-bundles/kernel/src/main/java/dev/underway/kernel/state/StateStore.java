package dev.underway.kernel.state;

import dev.underway.api.Log;
import dev.underway.api.state.Data;
import dev.underway.kernel.entity.World;
import dev.underway.kernel.guard.Brakes;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.own.Machinery;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every mod's state: live in the declarations of its running version, and otherwise in neutral form. Game thread. */
public final class StateStore {
    private final Machinery machinery;
    private final World world;
    private final Map<String, Memory> stored = new HashMap<>();
    private final Map<String, Declarations> bound = new HashMap<>();
    private int loads;

    public StateStore(Machinery machinery, World world) {
        this.machinery = machinery;
        this.world = world;
        world.afterRemoval(entity -> bound.values().forEach(declarations -> declarations.forget(entity)));
    }

    public Declarations declarationsOf(Owner owner) {
        return new Declarations(this, owner, machinery.gate(), world);
    }

    /** Counts the saves that were loaded, so that state taken before one is never put back after it. */
    public int loads() {
        return loads;
    }

    /** A mod's state as it is now. Changes nothing. */
    public Memory take(String mod) {
        Declarations live = bound.get(mod);
        if (live == null || live.isEmpty()) {
            return stored(mod);
        }
        Log log = machinery.journal().of(mod);
        return live.write(
                stored(mod),
                thrown -> log.error("A record keeps its last stored value, since it cannot be written.", thrown));
    }

    /** Says where a mod's state is from now on: in this memory, and live in these declarations if there are any. */
    public void put(String mod, Memory memory, @Nullable Declarations live) {
        stored.put(mod, memory);
        if (live == null) {
            bound.remove(mod);
        } else {
            bound.put(mod, live);
        }
    }

    public Data save() {
        Map<String, Map<String, Data>> saved = new TreeMap<>();
        for (String mod : stored.keySet()) {
            take(mod)
                    .tables()
                    .forEach((name, table) -> saved.computeIfAbsent(mod, unused -> new TreeMap<>())
                            .put(name, table.save(id -> world.find(id).isPresent())));
        }
        return Data.of(saved);
    }

    /** Reads a save now, and returns the action that puts it in place once its entities are. */
    public Runnable read(Data saved, BiConsumer<Owner, UnreadableState> onUnreadable) {
        Map<String, Memory> loaded = new HashMap<>();
        for (String mod : saved.keys()) {
            Data tables = saved.data(mod);
            loaded.put(
                    mod,
                    new Memory(tables.keys().stream()
                            .collect(Collectors.toMap(name -> name, name -> Table.load(tables.data(name))))));
        }
        return () -> {
            loads++;
            stored.clear();
            stored.putAll(loaded);
            List.copyOf(bound.values()).forEach(live -> rebind(live, onUnreadable));
        };
    }

    private void rebind(Declarations live, BiConsumer<Owner, UnreadableState> onUnreadable) {
        String mod = live.owner().id();
        Memory memory = stored(mod);
        try {
            live.read(memory).run();
            live.setAside(memory).forEach(machinery.journal().of(mod)::warn);
            put(mod, memory, live);
        } catch (UnreadableState unreadable) {
            // Left unbound, so that what the save holds is never overwritten.
            live.read(Memory.EMPTY).run();
            put(mod, memory, null);
            onUnreadable.accept(live.owner(), unreadable);
        }
    }

    Brakes brakes() {
        return machinery.brakes();
    }

    Memory stored(String mod) {
        return stored.getOrDefault(mod, Memory.EMPTY);
    }
}
