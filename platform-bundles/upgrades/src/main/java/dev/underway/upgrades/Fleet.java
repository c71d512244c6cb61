package dev.underway.upgrades;

import dev.underway.api.Id;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.EntityState;
import dev.underway.kit.Cause;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.kit.upgrade.VehicleKind;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Every vehicle and every mounted part. Parts are visited oldest first, from a snapshot that hooks cannot disturb. */
final class Fleet {
    private final Catalogue catalogue;
    private final Entities entities;
    private final LongSupplier clock;
    private final Map<Id, VehicleKind> kinds = new HashMap<>();
    private final Map<Entity, KitVehicle> vehicles = new HashMap<>();
    private final SortedMap<Long, Part> parts = new TreeMap<>();
    private final Deque<Entity> scrapped = new ArrayDeque<>();
    private Part @Nullable [] snapshot;

    Fleet(Catalogue catalogue, Entities entities, LongSupplier clock) {
        this.catalogue = catalogue;
        this.entities = entities;
        this.clock = clock;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    void declare(VehicleKind kind) {
        kinds.put(kind.id(), kind);
        for (Part part : parts()) {
            if (part.slot().vehicle().entity().kind().equals(kind.id())) {
                part.refit();
            }
        }
    }

    @Nullable
    VehicleKind kind(Entity entity) {
        return kinds.get(entity.kind());
    }

    KitVehicle vehicle(Entity entity) {
        KitVehicle vehicle = vehicles.get(entity);
        if (vehicle == null) {
            vehicle = new KitVehicle(this, entity);
            vehicles.put(entity, vehicle);
        }
        return vehicle;
    }

    Entity adoptPart(Entity vehicle) {
        return entities.adopt(Upgrades.PART, null, vehicle);
    }

    Part enrol(KitSlot slot, Id upgrade, Entity entity, SavedPart.Counters counters) {
        Part part = new Part(slot, upgrade, entity, new Progress(clock, counters));
        parts.put(entity.id(), part);
        snapshot = null;
        return part;
    }

    void forget(Part part) {
        parts.remove(part.entity().id());
        snapshot = null;
    }

    void tick() {
        while (!scrapped.isEmpty()) {
            vehicles.remove(scrapped.remove());
        }
        for (Part part : parts()) {
            part.tick();
        }
    }

    void start(Cause cause) {
        for (Part part : parts()) {
            part.start(cause);
        }
    }

    void start(List<Entity> among, Cause cause) {
        for (Entity entity : among) {
            Part part = parts.get(entity.id());
            if (part != null) {
                part.start(cause);
            }
        }
    }

    void stopDetached() {
        for (Part part : parts()) {
            part.stopIfDetached();
        }
    }

    void removing(Entity entity) {
        Part part = parts.get(entity.id());
        if (part != null) {
            part.slot().takeOut(Cause.PLAY);
        } else if (vehicles.containsKey(entity) || kind(entity) != null) {
            // Later listeners may still ask for the vehicle, so it is kept, closed, until the next tick.
            scrapped.add(entity);
            vehicle(entity).scrap(Cause.PLAY);
        }
    }

    void save(List<Entity> taken, EntityState<SavedVehicle> state) {
        for (Entity entity : taken) {
            KitVehicle vehicle = vehicles.get(entity);
            if (vehicle != null) {
                SavedVehicle saved = vehicle.save();
                if (saved.equals(SavedVehicle.EMPTY)) {
                    state.clear(entity);
                } else {
                    state.set(entity, saved);
                }
            }
        }
    }

    void clear() {
        for (Entity entity : entities.all()) {
            KitVehicle vehicle = vehicles.get(entity);
            if (vehicle != null) {
                vehicle.scrap(Cause.LOAD);
            }
        }
    }

    void restore(EntityState<SavedVehicle> state) {
        // What was spawned while the old world was being cleared went with it, and no event told of that.
        for (Part part : parts()) {
            part.slot().vehicle().scrap(Cause.LOAD);
        }
        vehicles.clear();
        scrapped.clear();
        restore(entities.all(), state);
    }

    void restore(List<Entity> arrived, EntityState<SavedVehicle> state) {
        for (Entity entity : arrived) {
            if (state.has(entity)) {
                vehicle(entity).restore(state.get(entity));
            }
        }
    }

    private Part[] parts() {
        if (snapshot == null) {
            snapshot = parts.values().toArray(Part[]::new);
        }
        return snapshot;
    }
}
