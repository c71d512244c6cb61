package dev.underway.itests.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.embed.Feature;
import dev.underway.kit.ability.Abilities;
import dev.underway.kit.ability.AbilityButton;
import java.util.List;

/** The contract, for an ability in mid-effect with a use spent. */
class AbilityContractIT extends StintContract {
    AbilityContractIT() {
        super(Feature.ABILITIES, "ability", "Ability");
    }

    @Override
    String probe() {
        return """
                public AbilitySpec spec() {
                    return AbilitySpec.of(name, "Probe", Ticks.of(50)).firstCooldown(Ticks.NONE).effect(Ticks.of(900)).uses(3)$MORE;
                }""" + hooks("effect", "lost", "HeldAbility held,");
    }

    @Override
    Entity begin(TestGame in, Id content) {
        Entity entity = in.spawn(TestGame.THING);
        in.service(Abilities.class).give(entity, content);
        in.service(Abilities.class).click(entity, content);
        return entity;
    }

    @Override
    Object kept(TestGame in, Entity entity) {
        return button(in, entity);
    }

    @Override
    boolean inert(TestGame in, Entity entity) {
        return button(in, entity).placeholder()
                && !in.service(Abilities.class).click(entity, PROBE).done();
    }

    @Override
    Object handles(TestGame in, Entity entity) {
        return List.of(
                button(in, entity),
                in.service(Abilities.class).find(entity, PROBE).orElseThrow());
    }

    private static AbilityButton button(TestGame in, Entity entity) {
        return in.service(Abilities.class).buttons(entity).get(0);
    }
}
