package dev.underway.weapons;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.kit.space.Point;
import dev.underway.kit.weapon.Attachment;
import dev.underway.kit.weapon.AttachmentSpec;
import dev.underway.shared.stint.DefValues;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes an attachment, or a variant of one, of each {@code AttachmentDef}. */
@Component(
        immediate = true,
        service = {})
public final class AttachmentDefs {
    record AttachmentDef(
            String label,
            Optional<Id> base,
            Optional<String> mountPoint,
            Optional<Offset> offset,
            Optional<String> sound,
            Optional<String> icon,
            Map<String, String> values) {}

    record Offset(
            @Default("0") double x,
            @Default("0") double y,
            @Default("0") double z) {}

    private record Plain(AttachmentSpec spec) implements Attachment {}

    @Activate
    public AttachmentDefs(@Reference Defs defs, @Reference Mod mod) {
        defs.provide(mod, AttachmentDef.class, (id, def) -> new Plain(spec(id.toString(), def)));
    }

    private static AttachmentSpec spec(String id, AttachmentDef def) {
        AttachmentSpec spec = def.base()
                .map(base -> AttachmentSpec.variant(id, def.label(), base.toString()))
                .or(() -> def.mountPoint().map(point -> AttachmentSpec.of(id, def.label(), point)))
                .orElseThrow(() -> new IllegalArgumentException("An attachment needs a mountPoint or a base."));
        spec = def.mountPoint().map(spec::mountPoint).orElse(spec);
        spec = def.offset()
                .map(at -> new Point(at.x(), at.y(), at.z()))
                .map(spec::offset)
                .orElse(spec);
        spec = def.sound().map(spec::sound).orElse(spec);
        spec = def.icon().map(spec::icon).orElse(spec);
        for (Map.Entry<String, String> value : def.values().entrySet()) {
            spec = spec.value(value.getKey(), DefValues.typed(value.getValue()));
        }
        return spec;
    }
}
