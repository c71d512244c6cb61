package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.modifier.ActiveModifier;
import dev.underway.kit.modifier.ModifierInfo;
import dev.underway.kit.modifier.Modifiers;
import java.util.List;

/** The contract, for a timed modifier that has the host's options. */
class ModifierContractIT extends StintContract {
    ModifierContractIT() {
        super(Feature.MODIFIERS, "modifier", "Modifier");
    }

    @Override
    String probe() {
        return "public ModifierSpec spec() { return ModifierSpec.of(name, \"Probe\").lasts(Ticks.of(900)).dealt(50, 1)$MORE; }"
                + hooks("added", "removed", "ActiveModifier instance,");
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.THING);
        in.service(Modifiers.class).add(entity, content);
        return entity;
    }

    @Override
    Object kept(TestGame in, Entity entity) {
        ModifierInfo info = instance(in, entity).info();
        return List.of(info.remaining(), info.running());
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return instance(in, entity).info().placeholder()
                && !in.service(Modifiers.class).has(entity, PROBE);
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(instance(in, entity), instance(in, entity).info());
    }

    private static ActiveModifier instance(TestGame in, Entity entity) {
        return in.service(Modifiers.class).on(entity).get(0);
    }
}
