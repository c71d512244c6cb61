package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.itests.kit.game.Sub;
import dev.underway.kit.upgrade.Slot;
import java.util.List;

/** The contract, for a toggle that is switched on and has a task of its own. */
class UpgradeContractIT extends EntityContract {
    UpgradeContractIT() {
        super(Feature.UPGRADES, "upgrade", "ToggleableUpgrade");
    }

    @Override
    String probe() {
        return """
                public UpgradeSpec spec() {
                    return UpgradeSpec.of(name, "Probe", "For a test.").energy(0.125).interval(Ticks.of(4))$MORE;
                }
                public void added(Mount mount) {
                    hook("start");
                    mount.every(Ticks.of(7), () -> mount.vehicle().add(ORE, 1));
                }
                public void switchedOn(Mount on) { on.modify(stats -> stats.plus(SPEED, strength)); }
                public void repeat(Mount on) { hook("work"); }
                public void removed(Mount mount) { hook("stop"); }
                """;
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.SCOUT);
        slot(in, entity).mount(content);
        slot(in, entity).press();
        slot(in, entity).release();
        return entity;
    }

    @Override
    Object progress(TestGame in, Entity entity) {
        Slot slot = slot(in, entity);
        return List.of(slot.upgrade(), slot.on(), entity.get(Sub.ENERGY), entity.get(Sub.ORE));
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return slot(in, entity).placeholder() && slot(in, entity).info().isEmpty();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(slot(in, entity), slot(in, entity).info(), in.upgrades().all());
    }

    private static Slot slot(TestGame in, Entity entity) {
        return in.upgrades().vehicle(entity).slot("b");
    }
}
