package dev.underway.trench.content;

import dev.underway.api.Ticks;
import dev.underway.kit.ability.Ability;
import dev.underway.kit.ability.AbilitySpec;
import dev.underway.kit.ability.HeldAbility;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The prospector's ability: shatters the rock around the hull, and takes its ore. */
@Component
public final class Crack implements Ability {
    private static final double RADIUS = 9;
    private static final double FORCE = 4;
    private final Sea sea;

    @Activate
    public Crack(@Reference Sea sea) {
        this.sea = sea;
    }

    @Override
    public AbilitySpec spec() {
        return AbilitySpec.of("crack", "Crack", Ticks.seconds(15))
                .description("Shatters the rock within 9 m, and takes its ore.")
                .icon("M12 2l-2 7l4 3l-3 4l1 6M10 9L4 7M14 12l7-3M11 16l-7 2")
                .roles("trench:prospector")
                .key("Z")
                .firstCooldown(Ticks.NONE);
    }

    @Override
    public boolean lit(HeldAbility held) {
        return clickable(held);
    }

    @Override
    public boolean clickable(HeldAbility held) {
        Vec place = sea.body(held.user()).position();
        return IntStream.range(0, 8)
                .anyMatch(turn ->
                        sea.rock(place, Vec.at(turn * Math.PI / 4), RADIUS).isPresent());
    }

    @Override
    public void clicked(HeldAbility held) {
        Vec place = sea.body(held.user()).position();
        sea.drill(held.user(), place, RADIUS, FORCE);
        sea.show(Effect.ring(place, RADIUS, 0xF2B441));
        sea.show(Effect.sound(place, "trench:sounds/thud"));
    }
}
