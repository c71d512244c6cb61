package dev.underway.trench.content;

import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.content.Content;
import dev.underway.api.content.Family;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stat;
import dev.underway.trench.api.Body;
import dev.underway.trench.api.Instinct;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** How creatures behave. None keeps state: what each does follows from the time, its place and its stats. */
@Component
public final class Instincts implements Family {
    private static final Stat SCENT = Stat.of("trench:scent", 10);
    private static final Stat BITE = Stat.of("trench:bite", 5);

    private final Mod mod;
    private final Sea sea;

    @Activate
    public Instincts(@Reference Mod mod, @Reference Sea sea) {
        this.mod = mod;
        this.sea = sea;
    }

    @Override
    public List<Content> members() {
        return List.of(
                new Named(Spec.named("flee"), this::flee),
                new Named(Spec.named("wander"), this::wander),
                new Named(Spec.named("hunt"), this::hunt));
    }

    private void wander(Entity creature) {
        double phase = mod.now() / 200.0 + creature.id() * 2.4;
        sea.body(creature).steer(new Vec(StrictMath.sin(phase) * 0.5, StrictMath.sin(phase * 1.7) * 0.15));
    }

    private void flee(Entity creature) {
        Body body = sea.body(creature);
        playerWithin(body, creature.get(SCENT))
                .ifPresentOrElse(
                        player -> body.steer(
                                body.position().minus(sea.body(player).position())),
                        () -> wander(creature));
    }

    /** Closes in, keeps just off the hull, and bites once a second. */
    private void hunt(Entity creature) {
        Body body = sea.body(creature);
        playerWithin(body, creature.get(SCENT))
                .ifPresentOrElse(
                        player -> body.steer(sea.body(player)
                                .position()
                                .minus(body.position())
                                .times(playerWithin(body, 1).isPresent() ? -1 : 1)),
                        () -> wander(creature));
        if ((mod.now() + creature.id()) % Ticks.PER_SECOND == 0) {
            playerWithin(body, body.size()).ifPresent(player -> {
                sea.hurt(player, creature.get(BITE));
                body.push(body.aim().times(-20));
            });
        }
    }

    private Optional<Entity> playerWithin(Body body, double distance) {
        ToDoubleFunction<Entity> gap = player -> sea.body(player).position().distance(body.position())
                - sea.body(player).size();
        return sea.crew().stream()
                .filter(player -> gap.applyAsDouble(player) <= distance)
                .min(Comparator.comparingDouble(gap));
    }

    private record Named(Spec<?> spec, Instinct instinct) implements Instinct, Content {
        @Override
        public void act(Entity creature) {
            instinct.act(creature);
        }
    }
}
