package dev.underway.trench.content;

import dev.underway.api.Id;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.kit.ability.Ability;
import dev.underway.kit.ability.AbilitySpec;
import dev.underway.kit.ability.HeldAbility;
import dev.underway.kit.mutator.Mutators;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The hunter's ability: stuns the three nearest hostile creatures. */
@Component
public final class Arc implements Ability {
    private static final Id STUNNED = Id.of("trench:stunned");
    private static final double DAMAGE = 12;
    private static final int BLUE = 0x8FD8FF;
    private final Sea sea;
    private final Mutators mutators;

    @Activate
    public Arc(@Reference Sea sea, @Reference Mutators mutators) {
        this.sea = sea;
        this.mutators = mutators;
    }

    @Override
    public AbilitySpec spec() {
        return AbilitySpec.of("arc", "Arc", Ticks.seconds(10))
                .description("Hurts and stuns up to three hunters within 20 m.")
                .icon("M13 2L5 14h6l-1 8l9-13h-6Z")
                .roles("trench:hunter")
                .key("Z")
                .firstCooldown(Ticks.NONE)
                .targets(3, 20)
                .outline(BLUE);
    }

    @Override
    public boolean validTarget(HeldAbility held, Entity candidate) {
        return candidate.tags().contains(Trench.HOSTILE);
    }

    @Override
    public void clicked(HeldAbility held) {
        Vec from = sea.body(held.user()).position();
        for (Entity target : held.targets()) {
            sea.show(Effect.beam(from, sea.body(target).position(), BLUE).lasting(Ticks.of(12)));
            mutators.apply(target, STUNNED);
            sea.hurt(target, DAMAGE);
        }
        sea.show(Effect.sound(from, "trench:sounds/shot"));
    }
}
