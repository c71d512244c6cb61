package dev.underway.mutators;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.EntityState;
import dev.underway.kit.mutator.Lifetime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Which applications are on which entity, which of them each entity inherits, and when they end. */
final class Ledger {
    private final Mod mod;
    private final Catalogue catalogue;
    private final Map<Entity, Bearer> bearers = new HashMap<>();
    private final Deque<Entity> removed = new ArrayDeque<>();
    private final NavigableSet<Effect> counting =
            new TreeSet<>(Comparator.comparingLong(Effect::deadline).thenComparingLong(Effect::number));
    private long nextNumber;

    Ledger(Mod mod, Catalogue catalogue) {
        this.mod = mod;
        this.catalogue = catalogue;
    }

    /** An entity and all that are under it. */
    static List<Entity> tree(Entity root) {
        List<Entity> tree = new ArrayList<>(List.of(root));
        for (int i = 0; i < tree.size(); i++) {
            tree.addAll(tree.get(i).children());
        }
        return tree;
    }

    long now() {
        return mod.now();
    }

    List<Effect> own(Entity entity) {
        Bearer bearer = bearers.get(entity);
        return bearer == null ? List.of() : bearer.own;
    }

    List<Effect> affecting(Entity entity) {
        Bearer bearer = bearers.get(entity);
        return bearer == null || !entity.alive() ? List.of() : bearer.affecting();
    }

    /** A snapshot, oldest first. */
    List<Effect> all() {
        return bearers.values().stream()
                .flatMap(bearer -> bearer.own.stream())
                .sorted(Comparator.comparingLong(Effect::number))
                .toList();
    }

    void add(Entity entity, Design design, Payload payload, Lifetime lifetime, boolean inherited) {
        Id mutator = design.extension().id();
        Effect effect = new Effect(
                this,
                entity,
                new SavedEffects.One(nextNumber++, mutator, inherited, payload, lifetime, design.traits(), 1));
        catalogue.bind(effect);
        if (entity.alive()) {
            if (effect.traits().unique()) {
                end(entity, other -> other.mutator().equals(mutator));
            }
            bearer(entity).own.add(effect);
            refresh(entity, inherited);
        } else {
            effect.end();
        }
    }

    /** Ends those of an entity's own applications that pass a test, and returns them. */
    List<Effect> end(Entity entity, Predicate<Effect> which) {
        List<Effect> ending = own(entity).stream().filter(which).toList();
        if (!ending.isEmpty()) {
            ending.forEach(Effect::end);
            own(entity).removeAll(Set.copyOf(ending));
            refresh(entity, ending.stream().anyMatch(Effect::inherited));
        }
        return ending;
    }

    /** Its deadline must stay as it is until {@link #stopCounting}. */
    void startCounting(Effect effect) {
        if (effect.deadline() != Long.MAX_VALUE) {
            counting.add(effect);
        }
    }

    void stopCounting(Effect effect) {
        counting.remove(effect);
    }

    void tick() {
        while (!removed.isEmpty()) {
            drop(removed.remove());
        }
        while (!counting.isEmpty() && counting.first().deadline() <= now()) {
            Effect due = counting.first();
            stopCounting(due);
            due.remove();
        }
    }

    /** An entity is new, or has another parent. */
    void placed(Entity entity) {
        if (bearers.containsKey(entity)
                || entity.parent().filter(bearers::containsKey).isPresent()) {
            refresh(entity, true);
        }
    }

    /** The hooks that its children set off may apply something to it yet, so it is dropped again on the next tick. */
    void removing(Entity entity) {
        drop(entity);
        removed.add(entity);
    }

    void refreshAll() {
        List.copyOf(bearers.keySet()).forEach(this::refresh);
    }

    void restore(List<Entity> entities, EntityState<SavedEffects> state) {
        List.copyOf(bearers.keySet()).forEach(this::drop);
        removed.clear();
        nextNumber = 0;
        for (Entity entity : entities) {
            for (SavedEffects.One saved : state.get(entity).effects()) {
                bearer(entity).own.add(new Effect(this, entity, saved));
                nextNumber = Math.max(nextNumber, saved.number() + 1);
            }
        }
        all().forEach(catalogue::bind);
        refreshBearers(entities);
    }

    /** The pasted applications are the newest, and keep their order among themselves. */
    void paste(List<Entity> entities, EntityState<SavedEffects> state) {
        List<Effect> pasted = entities.stream()
                .flatMap(entity -> state.get(entity).effects().stream().map(saved -> Map.entry(entity, saved)))
                .sorted(Comparator.comparingLong(entry -> entry.getValue().number()))
                .map(entry -> new Effect(this, entry.getKey(), entry.getValue().numbered(nextNumber++)))
                .toList();
        pasted.forEach(effect -> bearer(effect.entity()).own.add(effect));
        pasted.forEach(catalogue::bind);
        refreshBearers(entities);
    }

    private void refreshBearers(List<Entity> entities) {
        for (Entity entity : entities) {
            if (!own(entity).isEmpty()) {
                refresh(entity, own(entity).stream().anyMatch(Effect::inherited));
            }
        }
    }

    private Bearer bearer(Entity entity) {
        return bearers.computeIfAbsent(entity, unused -> new Bearer(entity, catalogue));
    }

    private void drop(Entity entity) {
        Bearer bearer = bearers.remove(entity);
        if (bearer != null) {
            bearer.drop();
        }
    }

    private void refresh(Entity entity, boolean descendants) {
        (descendants ? tree(entity) : List.of(entity)).forEach(this::refresh);
    }

    private void refresh(Entity entity) {
        List<Effect> effects = entity.alive() ? gather(entity) : List.of();
        if (effects.isEmpty()) {
            drop(entity);
        } else {
            bearer(entity).affect(effects, mod);
        }
    }

    /** Of a unique mutator one application acts: the entity's own newest, or else the nearest ancestor's. */
    private List<Effect> gather(Entity entity) {
        List<Effect> found = new ArrayList<>();
        Set<Id> seen = new HashSet<>();
        for (Entity at = entity; at != null; at = at.parent().orElse(null)) {
            List<Effect> effects = own(at);
            for (int i = effects.size() - 1; i >= 0; i--) {
                Effect effect = effects.get(i);
                if ((at.equals(entity) || effect.inherited())
                        && (seen.add(effect.mutator()) || !effect.traits().unique())) {
                    found.add(effect);
                }
            }
        }
        found.sort(Comparator.comparingLong(Effect::number));
        return List.copyOf(found);
    }
}
