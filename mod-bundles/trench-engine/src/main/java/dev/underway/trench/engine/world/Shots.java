package dev.underway.trench.engine.world;

import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.state.StateSpec;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Shot;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.terrain.Cell;
import dev.underway.trench.engine.terrain.Terrain;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The shots in flight. They hold only numbers, so they fly on when the mod that fired them has gone. */
public final class Shots {
    private static final int LIMIT = 256;
    private static final Ticks FLIGHT = Ticks.seconds(2);
    /** A shot looks for a hit at least this often along its way, in metres. */
    private static final double STRIDE = 0.5;

    private final List<Flying> flying = new ArrayList<>();
    private final Sea sea;
    private final Terrain terrain;
    private long fired;

    Shots(Sea sea, Terrain terrain, Keeper keeper) {
        this.sea = sea;
        this.terrain = terrain;
        keeper.whole(StateSpec.of("shots", new Saved(0, List.of())), () -> new Saved(fired, all()), saved -> {
            fired = saved.fired();
            flying.clear();
            flying.addAll(saved.flying());
        });
    }

    public List<Flying> all() {
        return List.copyOf(flying);
    }

    void fire(Entity owner, Vec from, Vec direction, Shot shot) {
        if (flying.size() < LIMIT) {
            flying.add(new Flying(
                    ++fired,
                    Objects.requireNonNull(owner),
                    Objects.requireNonNull(shot),
                    from.atMost(1e6),
                    direction.unit(),
                    0));
        }
    }

    void step() {
        List<Flying> moving = all();
        flying.clear();
        moving.forEach(this::advance);
    }

    private void advance(Flying shot) {
        double distance = shot.shot().speed() / Ticks.PER_SECOND;
        int strides = (int) Math.ceil(distance / STRIDE);
        Vec place = shot.place();
        for (int stride = 0; stride < strides; stride++) {
            place = place.plus(shot.direction().times(distance / strides));
            Optional<Entity> hit = sea.creatures(place, STRIDE).stream()
                    .filter(creature -> !creature.equals(shot.owner()))
                    .findFirst();
            if (hit.isPresent() || place.y() < 0 || terrain.solid(Cell.at(place))) {
                burst(
                        shot.owner(),
                        place,
                        hit,
                        shot.shot().colour(),
                        shot.shot().damage(),
                        shot.shot().blast());
                return;
            }
        }
        if (shot.age() + 1 < FLIGHT.count()) {
            flying.add(new Flying(shot.number(), shot.owner(), shot.shot(), place, shot.direction(), shot.age() + 1));
        }
    }

    void burst(Entity owner, Vec place, Optional<Entity> hit, int colour, double damage, double blast) {
        sea.show(Effect.sparks(place, colour));
        Set<Entity> victims = new LinkedHashSet<>(hit.stream().toList());
        if (blast > 0) {
            victims.addAll(sea.creatures(place, blast));
            sea.show(Effect.ring(place, blast, colour));
            sea.drill(owner, place, blast, 1);
        }
        victims.forEach(victim -> sea.hurt(victim, damage));
    }

    /** One shot, and where it has got to. */
    public record Flying(long number, Entity owner, Shot shot, Vec place, Vec direction, int age) {}

    private record Saved(long fired, List<Flying> flying) {}
}
