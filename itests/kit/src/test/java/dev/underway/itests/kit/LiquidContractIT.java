package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.liquid.Contents;
import dev.underway.kit.liquid.Liquids;
import dev.underway.kit.liquid.Vessel;
import java.util.List;

/** The contract, for a liquid in a living body. */
class LiquidContractIT extends StintContract {
    LiquidContractIT() {
        super(Feature.LIQUIDS, "liquid", "Liquid");
    }

    @Override
    String probe() {
        return "public LiquidSpec spec() { return LiquidSpec.of(name, \"Probe\", 0x123456)$MORE; }"
                + hooks("enteredBody", "left", "");
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.THING);
        in.service(Liquids.class).declare(entity, Vessel.BODY, 10);
        in.service(Liquids.class).fill(entity, content, 2.5);
        return entity;
    }

    @Override
    Contents kept(TestGame in, Entity entity) {
        return in.service(Liquids.class).contents(entity).orElseThrow();
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return kept(in, entity).portions().get(0).placeholder();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(kept(in, entity), in.service(Liquids.class).all());
    }
}
