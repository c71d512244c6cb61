package dev.underway.prefabs;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.kit.prefab.Prefab;
import dev.underway.kit.prefab.PrefabSpec;
import dev.underway.kit.space.Point;
import dev.underway.kit.space.Rotation;
import dev.underway.kit.space.Transform;
import dev.underway.shared.stint.DefValues;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes a prefab of each {@code PrefabDef}. */
@Component(
        immediate = true,
        service = {})
public final class PrefabDefs {
    record PrefabDef(
            Optional<Id> base,
            Optional<String> label,
            Optional<String> description,
            Optional<String> category,
            Optional<String> thumbnail,
            Map<String, String> values,
            List<Id> behaviours,
            List<Id> without,
            List<ChildValues> children) {}

    record ChildValues(
            String name,
            Id prefab,
            @Default("0") double x,
            @Default("0") double y,
            @Default("0") double z,
            @Default("0") double degrees) {}

    private record Plain(PrefabSpec spec) implements Prefab {}

    @Activate
    public PrefabDefs(@Reference Defs defs, @Reference Mod mod) {
        defs.provide(mod, PrefabDef.class, (id, def) -> new Plain(spec(id, def)));
    }

    private static PrefabSpec spec(Id id, PrefabDef def) {
        PrefabSpec spec = PrefabSpec.of(id.toString());
        spec = def.base().map(Id::toString).map(spec::base).orElse(spec);
        spec = def.label().map(spec::name).orElse(spec);
        spec = def.description().map(spec::description).orElse(spec);
        spec = def.category().map(spec::category).orElse(spec);
        spec = def.thumbnail().map(spec::thumbnail).orElse(spec);
        for (Map.Entry<String, String> value : def.values().entrySet()) {
            spec = spec.value(value.getKey(), DefValues.typed(value.getValue()));
        }
        for (Id behaviour : def.behaviours()) {
            spec = spec.behaviours(behaviour.toString());
        }
        for (Id behaviour : def.without()) {
            spec = spec.without(behaviour.toString());
        }
        for (ChildValues child : def.children()) {
            spec = spec.child(
                    child.name(),
                    child.prefab().toString(),
                    new Transform(
                            new Point(child.x(), child.y(), child.z()), Rotation.of(Math.toRadians(child.degrees()))));
        }
        return spec;
    }
}
