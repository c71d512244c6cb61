package dev.underway.items;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Common;
import dev.underway.kit.Result;
import dev.underway.kit.item.AimedAtObject;
import dev.underway.kit.item.AimedAtPlace;
import dev.underway.kit.item.Combinable;
import dev.underway.kit.item.Item;
import dev.underway.kit.item.ItemInfo;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Limit;
import dev.underway.kit.item.Nature;
import dev.underway.kit.item.Usable;
import dev.underway.kit.space.Point;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What can be done with one stack, and the limits on that. */
record KitStack(ItemSystem system, Entity entity, Id item) implements ItemStack {
    private static final String STORED = "underway:stored";

    @Override
    public Optional<ItemInfo> info() {
        return system.find(item);
    }

    @Override
    public String name() {
        return info().map(info -> info.spec().name()).orElseGet(item::toString);
    }

    @Override
    public Optional<Entity> carrier() {
        return entity.parent();
    }

    @Override
    public int count() {
        return held().count();
    }

    @Override
    public int charges() {
        return held().charges();
    }

    @Override
    public double durability() {
        return as(Nature.Wearable.class)
                .map(wearable -> Math.max(0, wearable.durability() - held().wear()))
                .orElse(0.0);
    }

    @Override
    public boolean worn() {
        return held().worn();
    }

    @Override
    public Result use() {
        return act(ItemInfo.Way.USE, "used", content -> {
            Entity user = carrier().orElseThrow();
            Result result = content instanceof Usable usable ? usable.use(this, user) : Result.DONE;
            as(Nature.Food.class).filter(food -> result.done() && user.alive()).ifPresent(food -> {
                user.add(Common.HEALTH, food.health());
                food.effects()
                        .forEach(effect ->
                                system.mutators.apply(user, info().orElseThrow().resolve(effect)));
            });
            return result;
        });
    }

    @Override
    public boolean combinesWith(ItemStack other) {
        return !equals(other)
                && other.count() > 0
                && other.info().isPresent()
                && ask(content -> content instanceof Combinable hooks && hooks.combinesWith(this, other));
    }

    @Override
    public Result combine(ItemStack other) {
        return combinesWith(other)
                ? act(ItemInfo.Way.COMBINE, "combined", content -> ((Combinable) content).combine(this, other))
                : cannot("combined with " + other.name());
    }

    @Override
    public boolean canTarget(Entity target) {
        return target.alive()
                && ask(content -> content instanceof AimedAtObject hooks && hooks.canTarget(this, target));
    }

    @Override
    public Result useOn(Entity target) {
        return canTarget(target)
                ? act(ItemInfo.Way.AIM_AT_OBJECT, "aimed", content -> ((AimedAtObject) content).useOn(this, target))
                : cannot("used on that");
    }

    @Override
    public Result useAt(Point place) {
        return act(
                ItemInfo.Way.AIM_AT_PLACE, "aimed at a place", content -> ((AimedAtPlace) content).useAt(this, place));
    }

    @Override
    public void spend() {
        if (charges() > 1) {
            change(held -> held.withCharges(held.charges() - 1));
        } else {
            add(-1);
        }
    }

    @Override
    public Result wear(boolean on) {
        return carried(inventory -> {
            Optional<String> slot = slot();
            if (slot.isEmpty()) {
                return cannot("worn");
            }
            if (on) {
                inventory.own().stream()
                        .filter(other -> other.slot().equals(slot))
                        .forEach(other -> other.change(held -> held.withWorn(false)));
            }
            change(held -> held.withWorn(on));
            return Result.DONE;
        });
    }

    @Override
    public Result repair() {
        return carried(inventory -> {
            Optional<String> part = as(Nature.Wearable.class).flatMap(Nature.Wearable::repairedWith);
            if (part.isEmpty()) {
                return cannot("repaired");
            }
            Result paid = held().wear() > 0
                    ? inventory.take(info().orElseThrow().resolve(part.get()), 1)
                    : Result.refused(name() + " needs no repair.");
            if (paid.done()) {
                change(held -> held.withWear(0));
            }
            return paid;
        });
    }

    @Override
    public Result split(int count) {
        return carried(inventory -> {
            if (charges() > 0) {
                return Result.refused("The charges of " + name() + " cannot be split.");
            } else if (count < 1 || count >= count()) {
                return Result.refused(count + " cannot be split from a stack of " + count() + ".");
            } else if (inventory.freeSlots() == 0) {
                return Result.refused("There is no room for another stack.");
            }
            add(-count);
            system.create(info().orElseThrow(), count, inventory.carrier());
            return Result.DONE;
        });
    }

    @Override
    public Result duplicate() {
        return carried(inventory -> limited(Limit.NO_CLONE) ? cannot("cloned") : inventory.give(item, count()));
    }

    @Override
    public Result drop() {
        return carried(inventory -> {
            if (limited(Limit.NO_DROP)) {
                return cannot("dropped");
            }
            entity.parent(null);
            return Result.DONE;
        });
    }

    @Override
    public Result moveTo(Entity carrier) {
        // What cannot be dropped can still be picked up, and fetched from where it was stored.
        return limited(Limit.NO_DROP) && carrier().isPresent() && !entity.tags().contains(STORED)
                ? cannot("handed over")
                : move(carrier, true);
    }

    @Override
    public Result storeIn(Entity container) {
        return limited(Limit.NO_STORE) ? cannot("stored") : move(container, false);
    }

    @Override
    public Result stealFor(Entity thief) {
        return limited(Limit.NO_STEAL) ? cannot("stolen") : move(thief, true);
    }

    <N extends Nature> Optional<N> as(Class<N> kind) {
        return info().flatMap(info -> info.as(kind));
    }

    boolean limited(Limit limit) {
        return info().filter(info -> info.spec().limits().contains(limit)).isPresent()
                || (as(Nature.Quest.class).isPresent() && (limit == Limit.NO_DROP || limit == Limit.NO_CLONE));
    }

    void add(int amount) {
        if (count() + amount > 0) {
            system.held.update(entity, held -> held.withCount(held.count() + amount));
        } else {
            entity.remove();
        }
    }

    void change(UnaryOperator<Held> change) {
        system.held.update(entity, change);
        carrier().ifPresent(carrier -> carrier.stats().invalidate());
    }

    private Held held() {
        return system.held.get(entity);
    }

    private Optional<String> slot() {
        return as(Nature.Wearable.class).map(Nature.Wearable::slot);
    }

    private Result move(Entity to, boolean carried) {
        Result ready = ready();
        if (!ready.done()) {
            return ready;
        }
        if (carrier().equals(Optional.of(to))) {
            return Result.refused(name() + " is there already.");
        }
        for (Entity above = to; above != null; above = above.parent().orElse(null)) {
            if (above.equals(entity)) {
                return cannot("put inside itself");
            }
        }
        ItemInfo info = info().orElseThrow();
        KitInventory inventory = system.inventory(to);
        Result admitted = inventory.admits(info, count(), carried);
        if (admitted.done()) {
            add(inventory.topUp(info, count()) - count());
            if (entity.alive()) {
                if (carried) {
                    entity.untag(STORED);
                } else {
                    entity.tag(STORED);
                }
                entity.parent(to);
            }
        }
        return admitted;
    }

    private Result act(ItemInfo.Way way, String deed, Function<Item, Result> hook) {
        return carried(inventory -> {
            ItemInfo info = info().orElseThrow();
            if (!info.ways().contains(way)) {
                return cannot(deed);
            }
            Result result = system.stints
                    .find(item)
                    .orElseThrow()
                    .call(hook, Result.refused(name() + " failed, through a fault of the mod " + info.mod() + "."));
            boolean perishable = info.spec().consumed()
                    && info.spec().nature().map(Nature.Food.class::isInstance).orElse(true);
            if (result.done() && entity.alive() && (perishable || charges() > 0)) {
                spend();
            }
            return result;
        });
    }

    private boolean ask(Function<Item, Boolean> question) {
        return entity.alive()
                && system.stints
                        .find(item)
                        .map(content -> content.call(question, false))
                        .orElse(false);
    }

    private Result carried(Function<KitInventory, Result> deed) {
        Result ready = ready();
        return ready.done()
                ? carrier()
                        .map(system::inventory)
                        .map(deed)
                        .orElseGet(() -> Result.refused("Nobody carries " + name() + "."))
                : ready;
    }

    private Result ready() {
        if (!entity.alive()) {
            return Result.refused(name() + " is gone.");
        }
        return info().isPresent() ? Result.DONE : ItemSystem.missing(item);
    }

    private Result cannot(String deed) {
        return Result.refused(name() + " cannot be " + deed + ".");
    }
}
