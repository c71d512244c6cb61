package dev.underway.liquids;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.entity.Entity;
import dev.underway.api.host.Platform;
import dev.underway.kit.Result;
import dev.underway.kit.liquid.Contents;
import dev.underway.kit.liquid.Liquid;
import dev.underway.kit.liquid.Liquids;
import dev.underway.kit.liquid.Mixture;
import dev.underway.kit.liquid.Portion;
import dev.underway.kit.liquid.Vessel;
import dev.underway.shared.stint.Refusals;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Liquids} service. */
@Component(immediate = true)
public final class LiquidSystem implements Liquids {
    private static final Result FULL = Result.refused("There is no room for more.");
    private static final Result EMPTY = Result.refused("It is empty.");

    private final Containers containers;

    @Activate
    public LiquidSystem(@Reference Platform platform, @Reference Mod mod) {
        containers = new Containers(platform, mod);
    }

    @Override
    public List<Portion> all() {
        return containers.stints().all().stream()
                .map(liquid -> portion(Containers.share(liquid, 0)))
                .toList();
    }

    @Override
    public List<Mixture> mixtures() {
        return containers.mixtures();
    }

    @Override
    public Result declare(Entity entity, Vessel vessel, double capacity) {
        Tank before = containers.tank(entity);
        if (!containers.stints().present(entity)) {
            return Refusals.removed(entity);
        } else if (Tank.millionths(capacity) < 1 || capacity > MAX_CAPACITY) {
            return Result.refused("A container holds from a millionth of a unit to " + (long) MAX_CAPACITY
                    + " units, and not " + capacity + ".");
        } else if (before != null && before.volume() > Tank.millionths(capacity)) {
            return Result.refused(
                    "It holds " + Tank.units(before.volume()) + " units, which would not fit in " + capacity + ".");
        }
        containers.declare(entity, vessel, Tank.millionths(capacity));
        return Result.DONE;
    }

    @Override
    public Optional<Contents> contents(Entity container) {
        return Optional.ofNullable(containers.tank(container))
                .map(tank -> new Contents(
                        tank.vessel(),
                        Tank.units(tank.capacity()),
                        Tank.units(tank.volume()),
                        tank.shares().stream().map(this::portion).toList()));
    }

    @Override
    public double amount(Entity container, Id liquid) {
        Tank tank = containers.tank(container);
        return tank == null ? 0 : Tank.units(tank.amount(liquid));
    }

    @Override
    public Result fill(Entity container, Id liquid, double amount) {
        Extension<Liquid> content = containers.stints().find(liquid).orElse(null);
        if (content == null) {
            return Refusals.unknown("a liquid", liquid);
        }
        return with(container, amount, tank -> {
            if (tank.room() == 0) {
                return FULL;
            }
            containers.set(
                    container, tank.plus(Containers.share(content, Math.min(Tank.millionths(amount), tank.room()))));
            return Result.DONE;
        });
    }

    @Override
    public Result drain(Entity container, double amount) {
        return with(container, amount, tank -> {
            if (tank.shares().isEmpty()) {
                return EMPTY;
            }
            containers.set(container, without(tank, tank.sample(Tank.millionths(amount))));
            return Result.DONE;
        });
    }

    @Override
    public Result pour(Entity from, Entity to, double amount) {
        return with(
                from,
                amount,
                source -> with(
                        to,
                        amount,
                        target -> target.vessel() == Vessel.BODY
                                ? Result.refused("A living body takes liquid only from a syringe.")
                                : move(from, source, to, target, amount)));
    }

    @Override
    public Result inject(Entity syringe, Entity body, double amount) {
        return with(
                syringe,
                amount,
                source -> with(body, amount, target -> {
                    if (source.vessel() != Vessel.SYRINGE) {
                        return Result.refused("Only a syringe injects.");
                    }
                    return target.vessel() == Vessel.BODY
                            ? move(syringe, source, body, target, amount)
                            : Result.refused("Only a living body can be injected.");
                }));
    }

    private Result move(Entity from, Tank source, Entity to, Tank target, double amount) {
        if (from.equals(to)) {
            return Result.refused("A container cannot be poured into itself.");
        } else if (source.shares().isEmpty()) {
            return EMPTY;
        } else if (target.room() == 0) {
            return FULL;
        }
        List<Tank.Share> moved = source.sample(Math.min(Tank.millionths(amount), target.room()));
        Tank fuller = target;
        for (Tank.Share share : moved) {
            fuller = fuller.plus(share);
        }
        containers.set(from, without(source, moved), to, fuller);
        return Result.DONE;
    }

    private Result with(Entity container, double amount, Function<Tank, Result> action) {
        Tank tank = containers.tank(container);
        if (Tank.millionths(amount) < 1) {
            return Result.refused("An amount is at least a millionth of a unit, and not " + amount + ".");
        } else if (!containers.stints().present(container)) {
            return Refusals.removed(container);
        }
        return tank == null
                ? Result.refused("The " + container.kind() + " " + container.id() + " is no container.")
                : action.apply(tank);
    }

    private Portion portion(Tank.Share share) {
        return new Portion(
                share.liquid(),
                share.name(),
                share.colour(),
                Tank.units(share.amount()),
                containers.stints().find(share.liquid()).isEmpty());
    }

    private static Tank without(Tank tank, List<Tank.Share> parts) {
        Tank rest = tank;
        for (Tank.Share part : parts) {
            rest = rest.minus(part.liquid(), part.amount());
        }
        return rest;
    }
}
