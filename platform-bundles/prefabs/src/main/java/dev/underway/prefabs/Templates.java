package dev.underway.prefabs;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Refused;
import dev.underway.kit.prefab.Prefab;
import dev.underway.kit.prefab.PrefabSpec;
import dev.underway.kit.prefab.Prefabs;
import dev.underway.shared.stint.Cycles;
import dev.underway.shared.stint.Stints;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out each prefab's template once for each set of running mods. */
final class Templates {
    private final Stints<Prefab> prefabs;
    private final Map<Id, Optional<Template>> known = new HashMap<>();

    /** Stands for the point's snapshot without holding it, so that no mod is held either. */
    private WeakReference<Object> knownFor = new WeakReference<>(null);

    Templates(Stints<Prefab> prefabs) {
        this.prefabs = prefabs;
    }

    /** Empty if the prefab or one of its bases is missing. */
    @SuppressWarnings("ReferenceEquality")
    Optional<Template> find(Id id) {
        if (knownFor.get() != prefabs.all()) {
            known.clear();
            knownFor = new WeakReference<>(prefabs.all());
        }
        return known.computeIfAbsent(id, this::resolve);
    }

    void check(List<Extension<Prefab>> arrived) {
        Cycles.refuse(
                arrived,
                this::uses,
                cycle -> new Refused(
                        "These prefabs derive from or contain each other: " + cycle + ".",
                        "Take one of those links out."));
        for (Extension<Prefab> prefab : arrived) {
            if (tooLarge(prefab.id())) {
                Stints.refuse(
                        prefab,
                        new Refused(
                                "The prefab " + prefab.id() + " has more than " + Prefabs.MOST_ENTITIES + " entities.",
                                "Give it fewer children."));
                return;
            }
        }
    }

    boolean tooLarge(Id id) {
        List<Id> tree = new ArrayList<>(List.of(id));
        for (int i = 0; i < tree.size() && tree.size() <= Prefabs.MOST_ENTITIES; i++) {
            find(tree.get(i))
                    .ifPresent(template -> template.children().values().forEach(part -> tree.add(part.prefab())));
        }
        return tree.size() > Prefabs.MOST_ENTITIES;
    }

    private List<Id> uses(Id id) {
        return prefabs.find(id).stream()
                .flatMap(prefab -> Stream.concat(
                                spec(prefab).base().stream(),
                                spec(prefab).children().stream().map(PrefabSpec.Child::prefab))
                        .map(name -> Id.within(prefab.mod(), name)))
                .toList();
    }

    private Optional<Template> resolve(Id id) {
        Deque<Extension<Prefab>> lineage = new ArrayDeque<>();
        for (Optional<Id> next = Optional.of(id); next.isPresent(); ) {
            Extension<Prefab> prefab = prefabs.find(next.get()).orElse(null);
            if (prefab == null || lineage.contains(prefab)) {
                return Optional.empty();
            }
            lineage.addFirst(prefab);
            next = spec(prefab).base().map(name -> Id.within(prefab.mod(), name));
        }
        Template template = Template.blank(id);
        for (Extension<Prefab> prefab : lineage) {
            template = template.derive(prefab.id(), spec(prefab), prefab.mod());
        }
        return Optional.of(template);
    }

    private static PrefabSpec spec(Extension<Prefab> prefab) {
        return (PrefabSpec) prefab.spec();
    }
}
