package dev.underway.trench.engine.world;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.entity.EntityAdopted;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.state.Loaded;
import dev.underway.kit.Result;
import dev.underway.kit.ability.Abilities;
import dev.underway.kit.ability.AbilityButton;
import dev.underway.kit.ability.Nearby;
import dev.underway.trench.api.Vec;
import java.util.List;
import java.util.stream.Stream;

/** The ability buttons, which aim at the creatures and things around a vehicle. */
public final class Powers {
    private static final double SIGHT = 40;

    private final World world;
    private final Abilities abilities;

    private boolean stale;

    Powers(World world, Mod game) {
        this.world = world;
        abilities = world.kit().abilities();
        // A tick ends by aiming. These may also come between ticks, and while the game is paused.
        Stream.of(EntityAdopted.class, EntityRemoving.class, Loaded.class)
                .forEach(type -> game.on(type, event -> stale = true));
    }

    public List<AbilityButton> buttons(Craft craft) {
        if (stale) {
            aim();
        }
        return abilities.buttons(craft.entity());
    }

    public Result click(Diver diver, Craft craft, Id ability) {
        aim(craft);
        diver.did("ability");
        return abilities.click(craft.entity(), ability);
    }

    void aim() {
        world.divers().afloat().forEach(this::aim);
        stale = false;
    }

    private void aim(Craft craft) {
        Vec place = craft.body().position();
        abilities.aim(
                craft.entity(),
                world.creatures(place, SIGHT).stream()
                        .map(creature -> new Nearby(
                                creature, world.body(creature).position().distance(place)))
                        .toList());
    }
}
