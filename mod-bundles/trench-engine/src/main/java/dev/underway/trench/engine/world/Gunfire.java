package dev.underway.trench.engine.world;

import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.kit.Result;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Nature;
import dev.underway.kit.space.Point;
import dev.underway.kit.space.Rotation;
import dev.underway.kit.space.Transform;
import dev.underway.kit.weapon.Hit;
import dev.underway.kit.weapon.Shot;
import dev.underway.kit.weapon.Weapons;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.terrain.Cell;
import dev.underway.trench.engine.terrain.Mover;
import java.util.List;
import java.util.Optional;

/** Fires the items that are weapons, and finds what they hit. One that launches no prefab hits at once. */
public final class Gunfire {
    private static final double MELEE_REACH = 5;
    private static final double BEAM_REACH = 30;
    private static final double STRIDE = 0.5;
    private static final int FLASH = 0xBFF4FF;

    private final World world;
    private final Weapons weapons;

    Gunfire(Platform platform, World world) {
        this.world = world;
        weapons = world.kit().weapons();
        platform.game().on(Shot.class, shot -> {
            if (shot.projectile().isEmpty()) {
                Vec from = vec(shot.from().position());
                double reach = shot.style() == Nature.Weapon.Style.MELEE ? MELEE_REACH : BEAM_REACH;
                Vec end = sweep(shot, from, reach, 0)
                        .orElseGet(() -> from.plus(direction(shot).times(reach)));
                world.show(Effect.beam(from, end, FLASH).lasting(Ticks.of(5)));
            }
        });
    }

    /** The weapon that the diver chose, or else the first in the hold. */
    public Optional<ItemStack> weapon(Diver diver) {
        List<ItemStack> carried = diver.craft().stream()
                .flatMap(craft -> world.kit().items().inventory(craft.entity()).stacks().stream())
                .filter(stack -> stack.info()
                        .flatMap(info -> info.as(Nature.Weapon.class))
                        .isPresent())
                .toList();
        return carried.stream()
                .filter(stack -> diver.wielded().equals(Optional.of(stack.entity())))
                .findFirst()
                .or(() -> carried.stream().findFirst());
    }

    public Result trigger(Diver diver, Craft craft, boolean down) {
        boolean pulled = down && !diver.firing();
        diver.firing(down);
        Optional<ItemStack> weapon = weapon(diver);
        if (!pulled) {
            return Result.DONE;
        } else if (weapon.isEmpty()) {
            return Result.refused("There is no weapon in the hold.");
        }
        diver.did("fire");
        return weapons.cooldown(weapon.get()) > 0 ? Result.DONE : weapons.fire(weapon.get(), muzzle(craft));
    }

    void step() {
        for (Diver diver : world.divers().present()) {
            if (diver.firing()) {
                weapon(diver)
                        .ifPresent(weapon -> diver.craft().ifPresent(craft -> weapons.hold(weapon, muzzle(craft))));
            }
        }
        for (Entity thing : world.things().all()) {
            if (thing.alive()) {
                weapons.shotOf(thing).ifPresent(shot -> fly(thing, shot));
            }
        }
    }

    private void fly(Entity projectile, Shot shot) {
        Things things = world.things();
        Mover body = Things.body(projectile);
        double speed = Math.max(1, Math.min(200, things.number(projectile, "speed", 45)));
        double distance = speed / Ticks.PER_SECOND;
        if (sweep(shot, body.position(), distance, Math.min(30, things.number(projectile, "blast", 0)))
                .isPresent()) {
            projectile.remove();
            return;
        }
        Vec place = body.position().plus(direction(shot).times(distance));
        body.place(place, direction(shot).times(speed));
        world.kit()
                .prefabs()
                .instance(projectile)
                .ifPresent(instance ->
                        instance.local(new Transform(point(place), shot.from().rotation())));
    }

    /** Lands the shot on the first creature or rock along its way, and says where. */
    private Optional<Vec> sweep(Shot shot, Vec from, double distance, double blast) {
        Vec direction = direction(shot);
        int strides = (int) Math.ceil(distance / STRIDE);
        for (int stride = 1; stride <= strides; stride++) {
            Vec place = from.plus(direction.times(distance * stride / strides));
            Optional<Entity> target = world.creatures(place, STRIDE).stream().findFirst();
            if (target.isPresent() || place.y() < 0 || world.terrain().solid(Cell.at(place))) {
                land(shot, place, target, blast);
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    private void land(Shot shot, Vec place, Optional<Entity> target, double blast) {
        Vec direction = direction(shot);
        Vec middle = target.map(hit -> world.body(hit).position())
                .orElseGet(() -> Cell.at(place).middle());
        target.ifPresent(hit -> world.body(hit).push(direction.times(shot.knockBack())));
        world.shots().burst(shot.shooter(), place, target, FLASH, shot.damage(), blast);
        weapons.hit(
                shot,
                new Hit(
                        point(place),
                        point(direction),
                        target.filter(Entity::alive),
                        point(place.minus(middle).unit())));
    }

    private static Transform muzzle(Craft craft) {
        Mover body = craft.body();
        return new Transform(
                point(body.position().plus(body.aim().times(2))),
                Rotation.of(body.aim().angle()));
    }

    private static Vec direction(Shot shot) {
        return Vec.at(shot.from().rotation().radians());
    }

    private static Vec vec(Point point) {
        return new Vec(point.x(), point.y());
    }

    private static Point point(Vec place) {
        return Point.of(place.x(), place.y());
    }
}
