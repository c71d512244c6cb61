package dev.underway.weapons;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Entities;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.api.state.Data;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.space.Point;
import dev.underway.kit.weapon.Attachment;
import dev.underway.kit.weapon.AttachmentInfo;
import dev.underway.kit.weapon.AttachmentSpec;
import dev.underway.kit.weapon.Fitting;
import dev.underway.kit.weapon.Weapons;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Cycles;
import dev.underway.shared.stint.Stints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The attachments in play, and how they act on weapons. */
final class Attachments implements Stints.Rules<Attachment> {
    /** The state of one fitting. Its weapon is its entity's parent. */
    record Fitted(Id attachment, String mountPoint) {}

    private final Entities entities;
    private final EntityState<Fitted> fitted;
    private final Stints<Attachment> stints;

    Attachments(Platform platform, Mod mod) {
        entities = platform.entities();
        fitted = mod.entityState(StateSpec.of("fitting", new Fitted(Id.of("underway:nothing"), "")));
        stints = new Stints<>(platform, this);
        stints.open(mod, Attachment.class, "attachment");
    }

    @Override
    public List<Id> wantedBy(Entity holder) {
        return fitted.has(holder) && holder.parent().isPresent()
                ? lineage(fitted.get(holder).attachment()).stream()
                        .map(Extension::id)
                        .toList()
                : List.of();
    }

    @Override
    public Entity target(Entity holder) {
        return holder.parent().orElseThrow();
    }

    @Override
    public void start(Attachment attachment, Bound<Attachment> stint) {
        attachment.connected(handle(stint.holder()), stint);
    }

    @Override
    public void stop(Attachment attachment, Bound<Attachment> stint) {
        attachment.disconnected(handle(stint.holder()), stint);
    }

    @Override
    public Object prepare(Attachment attachment, Spec<?> spec, Mod mod) {
        return ((AttachmentSpec) spec).base().map(base -> Id.within(mod.id(), base));
    }

    @Override
    public void arrived(List<Extension<Attachment>> content) {
        Cycles.refuse(
                content,
                id -> stints.find(id).flatMap(Attachments::base).stream().toList(),
                cycle -> new Refused(
                        "These attachments are variants of each other: " + cycle + ".",
                        "Give one of them a mount point in place of a base."));
    }

    /** A base's layers read the values of a variant, which may have changed without it. */
    @Override
    public void changed() {
        entities.all().stream()
                .filter(fitted::has)
                .flatMap(entity -> entity.parent().stream())
                .forEach(weapon -> weapon.stats().invalidate());
    }

    List<AttachmentInfo> all() {
        return stints.all().stream()
                .flatMap(attachment -> find(attachment.id()).stream())
                .toList();
    }

    Optional<AttachmentInfo> find(Id id) {
        List<Extension<Attachment>> lineage = lineage(id);
        AttachmentInfo info =
                new AttachmentInfo(id, "", "", Point.ORIGIN, Optional.empty(), Optional.empty(), Data.EMPTY);
        for (Extension<Attachment> attachment : lineage) {
            AttachmentSpec spec = (AttachmentSpec) attachment.spec();
            Map<String, Object> values = info.values().toMap();
            values.putAll(spec.values().toMap());
            info = new AttachmentInfo(
                    id,
                    spec.name(),
                    spec.mountPoint().orElse(info.mountPoint()),
                    spec.offset().orElse(info.offset()),
                    spec.sound().or(info::sound),
                    spec.icon().or(info::icon),
                    Data.of(values));
        }
        return lineage.isEmpty() ? Optional.empty() : Optional.of(info);
    }

    List<Fitting> on(Entity weapon) {
        return weapon.children().stream().filter(fitted::has).map(this::handle).toList();
    }

    void connect(Entity weapon, AttachmentInfo attachment) {
        Entity entity = entities.adopt(Weapons.FITTING, null, weapon);
        fitted.set(entity, new Fitted(attachment.id(), attachment.mountPoint()));
        stints.match(entity, Cause.PLAY);
    }

    void tell(Entity weapon, BiConsumer<Attachment, Fitting> hook) {
        for (Fitting fitting : on(weapon)) {
            for (Bound<Attachment> stint : stints.of(fitting.entity())) {
                if (fitting.entity().alive()) {
                    stint.content().run(hook, fitting);
                }
            }
        }
    }

    private Fitting handle(Entity entity) {
        Fitted state = fitted.get(entity);
        return new Handle(this, entity, state.attachment(), state.mountPoint());
    }

    /** The furthest base first. Empty if one is missing. */
    private List<Extension<Attachment>> lineage(Id id) {
        List<Extension<Attachment>> lineage = new ArrayList<>();
        for (Optional<Id> next = Optional.of(id); next.isPresent(); ) {
            Extension<Attachment> attachment = stints.find(next.get()).orElse(null);
            if (attachment == null || lineage.contains(attachment)) {
                return List.of();
            }
            lineage.add(0, attachment);
            next = base(attachment);
        }
        return lineage;
    }

    private static Optional<Id> base(Extension<Attachment> attachment) {
        return ((AttachmentSpec) attachment.spec()).base().map(name -> Id.within(attachment.mod(), name));
    }

    private record Handle(Attachments attachments, Entity entity, Id attachment, String mountPoint) implements Fitting {
        @Override
        public Optional<AttachmentInfo> info() {
            return attachments.find(attachment);
        }
    }
}
