package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.arm.Aim;
import dev.underway.kit.arm.Model;
import dev.underway.kit.arm.Side;
import dev.underway.kit.upgrade.Slot;
import java.util.List;

/** The contract, for a drill that is held and cools down between bites. */
class ArmContractIT extends EntityContract {
    ArmContractIT() {
        super(Feature.UPGRADES, "arm", "Arm");
    }

    @Override
    String probe() {
        return """
                public UpgradeSpec spec() {
                    return UpgradeSpec.of(name, "Probe", "For a test.").energy(0.125).cooldown(Ticks.of(4))$MORE;
                }
                public Model model() { return Model.of("probe", new byte[] {1}); }
                public void added(Mount mount) {
                    hook("start");
                    mount.modify(stats -> stats.plus(SPEED, strength));
                }
                public Use held(Hand hand) {
                    hand.vehicle().add(ORE, hand.aim().y());
                    hook("work");
                    return Use.DONE;
                }
                public void removed(Mount mount) { hook("stop"); }
                """;
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.SCOUT);
        slot(in, entity).mount(content);
        slot(in, entity).vehicle().aim(Aim.of(0, 2));
        slot(in, entity).press();
        return entity;
    }

    @Override
    Object progress(TestGame in, Entity entity) {
        Slot slot = slot(in, entity);
        return List.of(slot.upgrade(), slot.held(), slot.cooldown(), slot.aim(), entity.get(Sub.ORE));
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return slot(in, entity).placeholder() && slot(in, entity).model().equals(Model.NONE);
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(
                slot(in, entity), slot(in, entity).info(), slot(in, entity).model());
    }

    private static Slot slot(TestGame in, Entity entity) {
        return in.upgrades().vehicle(entity).arm(Side.RIGHT);
    }
}
