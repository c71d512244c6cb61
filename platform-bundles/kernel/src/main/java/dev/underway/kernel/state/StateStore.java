package dev.underway.kernel.state;

import dev.underway.api.Log;
import dev.underway.api.state.Data;
import dev.underway.api.state.Mismatch;
import dev.underway.kernel.entity.World;
import dev.underway.kernel.guard.Brakes;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.own.Machinery;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Every mod's state: live in the declarations of its running version, and otherwise in neutral form. Game thread. */
public final class StateStore {
    private final Machinery machinery;
    private final World world;

    private final Map<String, String> lastVersions = new HashMap<>();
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
        return take(mod, null);
    }

    /** The version of each mod that has run in this world, or that its save or a pasted blueprint listed. */
    public Map<String, String> lastVersions() {
        return Collections.unmodifiableMap(lastVersions);
    }

    private Memory take(String mod, @Nullable Set<Long> only) {
        Declarations live = bound.get(mod);
        if (live == null || live.isEmpty()) {
            return stored(mod);
        }
        Log log = machinery.journal().of(mod);
        return live.write(
                stored(mod),
                only,
                thrown -> log.error("A record keeps its last stored value, since it cannot be written.", thrown));
    }

    /** Says where a mod's state is from now on: in this memory, and live in these declarations if there are any. */
    public void put(String mod, Memory memory, @Nullable Declarations live) {
        stored.put(mod, memory);
        if (live == null) {
            bound.remove(mod);
        } else {
            bound.put(mod, live);
            if (live.owner().isMod()) {
                lastVersions.put(mod, live.owner().version());
            }
        }
    }

    /** The records of these entities, in their order. The id 0 stands for the records of whole mods. */
    public Data save(Set<Long> ids) {
        Map<String, Map<String, Data>> saved = new TreeMap<>();
        for (String mod : stored.keySet()) {
            take(mod, ids).tables().forEach((name, table) -> {
                Data records = table.save(ids);
                if (!records.keys().isEmpty()) {
                    saved.computeIfAbsent(mod, unused -> new TreeMap<>()).put(name, records);
                }
            });
        }
        return Data.of(saved);
    }

    /** Reads a save now, and returns the action that puts it in place once its entities are. */
    public Runnable read(
            Data saved,
            Map<String, String> versions,
            Consumer<Mismatch> onNewer,
            BiConsumer<Owner, UnreadableState> onUnreadable) {
        Map<String, Memory> loaded = new HashMap<>();
        saved.keys().forEach(mod -> loaded.put(mod, Memory.load(saved.data(mod), table -> table)));
        return () -> {
            loads++;
            stored.clear();
            stored.putAll(loaded);
            lastVersions.clear();
            lastVersions.putAll(versions);
            new TreeMap<>(bound).values().forEach(live -> rebind(live, onNewer, onUnreadable));
        };
    }

    /** Adds the state of pasted entities. If a mod cannot read its part, it throws and has changed nothing. */
    public void paste(Data copied, Map<String, String> versions, LongUnaryOperator newIds, Consumer<Mismatch> onNewer) {
        List<Runnable> actions = new ArrayList<>();
        for (String mod : copied.keys()) {
            Memory pasted = Memory.load(copied.data(mod), table -> table.repointed(newIds));
            Declarations live = bound.get(mod);
            if (live != null) {
                try {
                    actions.add(live.add(pasted));
                } catch (UnreadableState unreadable) {
                    throw new IllegalArgumentException(live.owner() + " cannot read it: " + unreadable.getMessage());
                }
                actions.add(() -> reportNewer(live, pasted, onNewer));
            }
            actions.add(() -> stored.put(mod, stored(mod).plus(live == null ? pasted : live.unread(pasted))));
        }
        actions.forEach(Runnable::run);
        versions.forEach(lastVersions::putIfAbsent);
    }

    private void reportNewer(Declarations live, Memory memory, Consumer<Mismatch> onNewer) {
        String mod = live.owner().id();
        for (String note : live.setAside(memory)) {
            machinery.journal().of(mod).warn(note);
            onNewer.accept(new Mismatch(Mismatch.Type.NEWER_STATE, mod, note));
        }
    }

    private void rebind(
            Declarations live, Consumer<Mismatch> onNewer, BiConsumer<Owner, UnreadableState> onUnreadable) {
        String mod = live.owner().id();
        Memory memory = stored(mod);
        try {
            live.read(memory).run();
            reportNewer(live, memory, onNewer);
            put(mod, memory, live);
        } catch (UnreadableState unreadable) {
            // Left unbound, so that what the save holds is never overwritten.
            live.read(Memory.EMPTY).run();
            put(mod, memory, null);
            onUnreadable.accept(live.owner(), unreadable);
        }
    }

    public boolean declares(String mod, String state) {
        Declarations live = bound.get(mod);
        return live != null && live.has(state);
    }

    Brakes brakes() {
        return machinery.brakes();
    }

    Memory stored(String mod) {
        return stored.getOrDefault(mod, Memory.EMPTY);
    }
}
