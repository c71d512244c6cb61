package dev.underway.trench.content;

import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.content.Family;
import dev.underway.api.entity.Entity;
import dev.underway.trench.api.Body;
import dev.underway.trench.api.CreatureKind;
import dev.underway.trench.api.CreatureSpec;
import dev.underway.trench.api.Look;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The creatures, and how they behave. None keeps state: what each does follows from the time and its place. */
@Component
public final class Wildlife implements Family {
    private static final CreatureSpec SPRAT = CreatureSpec.of(
                    "sprat",
                    "Sprat",
                    Look.of("M-.6 0L-1.2 -.45L-1.05 0L-1.2 .45Z", 0x5FA8B8)
                            .and("M.9 0Q.1 -.7 -.75 0Q.1 .6 .9 0Z", 0xA9DCE3)
                            .and("M.45 -.15h.14v.14h-.14Z", 0x0B2230))
            .radius(0.6)
            .stat(Trench.SPEED, 7)
            .stat(Trench.MAX_HULL, 4)
            .found(2, 180, 6);
    private static final CreatureSpec LANTERN = CreatureSpec.of(
                    "lantern-jelly",
                    "Lantern jelly",
                    Look.of(
                                    "M0 -.6Q-1 -.9 -2.2 -.4Q-1 -.7 0 -.4ZM0 -.1Q-1.3 .3 -2.6 -.1Q-1.3 .5 0 .1ZM0 .4Q-1 .5 -2 .9Q-1 .7 0 .6Z",
                                    0x9C7BD9)
                            .glow("M0 -.85C1.4 -.9 1.4 .9 0 .85Q.25 0 0 -.85Z", 0xE0A8FF))
            .stat(Trench.SPEED, 2)
            .found(40, 640, 3);
    private static final CreatureSpec GULPER = CreatureSpec.of(
                    "gulper",
                    "Gulper",
                    Look.of("M-1.4 0L-3 -1L-2.5 0L-3 1ZM-.9 -.7L-.6 -1.6L.3 -.9Z", 0x7A3548)
                            .and("M1.9 -.5Q.2 -1.8 -2 0Q.2 1.7 1.9 .7L.6 .1Z", 0xA5495A)
                            .and(
                                    "M1.8 -.46L1.6 0L1.45 -.3L1.25 .05L1.1 -.14ZM1.8 .66L1.65 .2L1.45 .5L1.3 .2L1.1 .33Z",
                                    0xF4EDE0)
                            .glow("M.55 -.65L1 -.55L.6 -.35Z", 0xFFD45E))
            .radius(1.4)
            .stat(Trench.SPEED, 8)
            .stat(Trench.MAX_HULL, 30)
            .tagged(Trench.HOSTILE)
            .found(130, 640, 1);

    private static final double SHYNESS = 7;
    private static final double SCENT = 20;
    private static final double BITE = 8;

    private final Mod mod;
    private final Sea sea;

    @Activate
    public Wildlife(@Reference Mod mod, @Reference Sea sea) {
        this.mod = mod;
        this.sea = sea;
    }

    @Override
    public List<CreatureKind> members() {
        return List.of(
                new Species(SPRAT, this::flee), new Species(LANTERN, this::wander), new Species(GULPER, this::hunt));
    }

    private void wander(Entity creature) {
        double phase = mod.now() / 200.0 + creature.id() * 2.4;
        sea.body(creature).steer(new Vec(StrictMath.sin(phase) * 0.5, StrictMath.sin(phase * 1.7) * 0.15));
    }

    private void flee(Entity creature) {
        Body body = sea.body(creature);
        playerWithin(body, SHYNESS)
                .ifPresentOrElse(
                        player -> body.steer(
                                body.position().minus(sea.body(player).position())),
                        () -> wander(creature));
    }

    /** Closes in, keeps just off the hull, and bites once a second. */
    private void hunt(Entity creature) {
        Body body = sea.body(creature);
        playerWithin(body, SCENT)
                .ifPresentOrElse(
                        player -> body.steer(sea.body(player)
                                .position()
                                .minus(body.position())
                                .times(playerWithin(body, 1).isPresent() ? -1 : 1)),
                        () -> wander(creature));
        if ((mod.now() + creature.id()) % Ticks.PER_SECOND == 0) {
            playerWithin(body, body.size()).ifPresent(player -> {
                sea.hurt(player, BITE);
                body.push(body.aim().times(-20));
            });
        }
    }

    private Optional<Entity> playerWithin(Body body, double distance) {
        return sea.piloted().filter(player -> {
            Body other = sea.body(player);
            return other.position().distance(body.position()) - other.size() <= distance;
        });
    }

    private record Species(CreatureSpec spec, Consumer<Entity> behaviour) implements CreatureKind {
        @Override
        public void act(Entity creature) {
            behaviour.accept(creature);
        }
    }
}
