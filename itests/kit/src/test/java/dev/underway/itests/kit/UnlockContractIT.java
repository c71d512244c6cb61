package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.unlock.Research;
import dev.underway.kit.unlock.Unlocks;
import java.util.List;

/** The contract, for research that was bought. */
class UnlockContractIT extends StintContract {
    UnlockContractIT() {
        super(Feature.CRAFTING, "unlock", "Unlock");
    }

    @Override
    String probe() {
        return "public UnlockSpec spec() { return UnlockSpec.of(name, \"Probe\", \"\").cost(2)$MORE; }"
                + hooks("added", "removed", "");
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Research research = in.service(Unlocks.class).of(in.spawn(TestGame.SCOUT));
        research.earn(5);
        research.buy(content);
        return research.owner();
    }

    @Override
    Object kept(TestGame in, Entity entity) {
        return in.service(Unlocks.class).of(entity).points();
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        Research research = in.service(Unlocks.class).of(entity);
        return research.has(PROBE) && research.menu("research").isEmpty();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        Research research = in.service(Unlocks.class).of(entity);
        return List.of(research, research.menu("research"));
    }
}
