package dev.underway.prefabs;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Entity;
import dev.underway.kit.prefab.Prefab;
import dev.underway.kit.prefab.PrefabSpec;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Stints;
import java.util.List;

/** How a prefab and its bases act on an instance. */
record PrefabRules(PrefabSystem system) implements Stints.Rules<Prefab> {
    @Override
    public List<Id> wantedBy(Entity holder) {
        return system.template(holder).map(Template::lineage).orElse(List.of());
    }

    @Override
    public void start(Prefab prefab, Bound<Prefab> stint) {
        prefab.added(system.handle(stint.holder()), stint);
    }

    @Override
    public void stop(Prefab prefab, Bound<Prefab> stint) {
        prefab.removed(system.handle(stint.holder()), stint);
    }

    /** A name that is no id refuses the mod now. */
    @Override
    public Object prepare(Prefab prefab, Spec<?> given, Mod mod) {
        PrefabSpec spec = (PrefabSpec) given;
        Id id = spec.base().map(base -> Id.within(mod.id(), base)).orElseGet(() -> Id.within(mod.id(), spec.id()));
        return Template.blank(id).derive(id, spec, mod.id());
    }

    @Override
    public void arrived(List<Extension<Prefab>> content) {
        system.templates.check(content);
    }

    @Override
    public void changed() {
        system.changed();
    }
}
