package dev.underway.trench.engine.world;

import dev.underway.api.Id;
import dev.underway.kit.Result;
import dev.underway.kit.ability.Abilities;
import dev.underway.kit.ability.AbilityButton;
import dev.underway.kit.ability.Nearby;
import dev.underway.trench.api.Vec;
import java.util.List;

/** The ability buttons, which aim at the creatures and things around a vehicle. */
public final class Powers {
    private static final double SIGHT = 40;

    private final World world;
    private final Abilities abilities;

    Powers(World world) {
        this.world = world;
        abilities = world.kit().abilities();
    }

    public List<AbilityButton> buttons(Craft craft) {
        aim(craft);
        return abilities.buttons(craft.entity());
    }

    public Result click(Diver diver, Craft craft, Id ability) {
        aim(craft);
        diver.did("ability");
        return abilities.click(craft.entity(), ability);
    }

    void aim(Craft craft) {
        Vec place = craft.body().position();
        abilities.aim(
                craft.entity(),
                world.creatures(place, SIGHT).stream()
                        .map(creature -> new Nearby(
                                creature, world.body(creature).position().distance(place)))
                        .toList());
    }
}
