package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.weapon.Fitting;
import dev.underway.kit.weapon.Weapons;
import java.util.List;

/** The contract, for an attachment on a weapon of the game's own. */
class AttachmentContractIT extends StintContract {
    AttachmentContractIT() {
        super(Feature.WEAPONS, "attachment", "Attachment");
    }

    @Override
    String probe() {
        return "public AttachmentSpec spec() { return AttachmentSpec.of(name, \"Probe\", \"barrel\")$MORE; }"
                + hooks("connected", "disconnected", "Fitting fitting,");
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.THING);
        in.service(Weapons.class).connect(entity, content);
        return entity;
    }

    @Override
    Object kept(TestGame in, Entity entity) {
        return fitting(in, entity).mountPoint();
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return fitting(in, entity).info().isEmpty();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(fitting(in, entity), in.service(Weapons.class).attachments());
    }

    private static Fitting fitting(TestGame in, Entity entity) {
        return in.service(Weapons.class).fittings(entity).get(0);
    }
}
