package dev.underway.prefabs;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.prefab.Behaviour;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Stints;
import java.util.List;

/** How the behaviours that a prefab lists act on an instance. */
record BehaviourRules(PrefabSystem system) implements Stints.Rules<Behaviour> {
    @Override
    public List<Id> wantedBy(Entity holder) {
        return system.template(holder)
                .map(template -> template.info().behaviours())
                .orElse(List.of());
    }

    @Override
    public void start(Behaviour behaviour, Bound<Behaviour> stint) {
        behaviour.added(system.handle(stint.holder()), stint);
    }

    @Override
    public void stop(Behaviour behaviour, Bound<Behaviour> stint) {
        behaviour.removed(system.handle(stint.holder()), stint);
    }
}
