package dev.underway.crafting;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.item.ItemInfo;
import dev.underway.kit.item.ItemSpec;
import dev.underway.kit.item.Items;
import dev.underway.kit.upgrade.Slot;
import dev.underway.kit.upgrade.UpgradeInfo;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.kit.upgrade.Vehicle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Items and upgrades as one stock, for a game that may have left upgrades out. A service within this bundle. */
@Component(service = Goods.class)
public final class Goods {
    private final Items items;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    volatile @Nullable Upgrades upgrades;

    @Activate
    public Goods(@Reference Items items) {
        this.items = items;
    }

    List<UpgradeInfo> upgrades() {
        return Optional.ofNullable(upgrades).map(Upgrades::all).orElse(List.of());
    }

    List<Good> all() {
        return Stream.concat(
                        items.all().stream().map(Goods::good),
                        upgrades().stream().map(Goods::good))
                .toList();
    }

    Optional<Good> find(Id id) {
        return items.find(id)
                .map(Goods::good)
                .or(() -> Optional.ofNullable(upgrades)
                        .flatMap(service -> service.find(id))
                        .map(Goods::good));
    }

    int count(Entity crafter, Id id) {
        return items.inventory(crafter).count(id)
                + vehicle(crafter).map(vehicle -> vehicle.count(id)).orElse(0);
    }

    /** Whether there is a place for the product. A higher tier may have the slot of an upgrade that it uses up. */
    Result room(Entity crafter, Good product, Plan plan) {
        if (!product.upgrade()) {
            return items.inventory(crafter).accepts(product.id(), plan.count());
        }
        List<Slot> slots = slots(crafter);
        boolean fits = slots.stream().anyMatch(slot -> slot.check(product.id()).done())
                || lowerTier(crafter, plan).isPresent();
        return fits ? Result.DONE : Result.refused("There is no free slot that takes " + product.name() + ".");
    }

    /** The product is placed first, so that a refusal costs nothing. */
    Result exchange(Entity crafter, Good product, Plan plan) {
        Map<Id, Integer> owed = new LinkedHashMap<>(plan.needs());
        Result made;
        if (product.upgrade()) {
            Optional<Slot> lower = lowerTier(crafter, plan);
            Optional<Id> replaced = lower.flatMap(Slot::upgrade);
            if (replaced.isPresent()
                    && lower.orElseThrow().replace(product.id()).done()) {
                owed.merge(replaced.get(), -1, Integer::sum);
                made = Result.DONE;
            } else {
                made = vehicle(crafter).orElseThrow().mount(product.id());
            }
        } else {
            made = items.inventory(crafter).give(product.id(), plan.count());
        }
        if (made.done()) {
            owed.forEach((id, count) -> take(crafter, id, count));
        }
        return made;
    }

    private void take(Entity crafter, Id id, int count) {
        if (items.find(id).isPresent()) {
            items.inventory(crafter).take(id, count);
        } else {
            slots(crafter).stream()
                    .filter(slot -> slot.upgrade().equals(Optional.of(id)))
                    .limit(count)
                    .toList()
                    .forEach(Slot::unmount);
        }
    }

    private Optional<Slot> lowerTier(Entity crafter, Plan plan) {
        return slots(crafter).stream()
                .filter(slot -> slot.upgrade().filter(plan.needs()::containsKey).isPresent())
                .findFirst();
    }

    private List<Slot> slots(Entity crafter) {
        return vehicle(crafter).map(Vehicle::slots).orElse(List.of());
    }

    private Optional<Vehicle> vehicle(Entity crafter) {
        return Optional.ofNullable(upgrades)
                .filter(service -> service.isVehicle(crafter))
                .map(service -> service.vehicle(crafter));
    }

    private static Good good(ItemInfo item) {
        ItemSpec spec = item.spec();
        return new Good(
                item.id(),
                spec.name(),
                spec.description(),
                spec.icon(),
                spec.unlock().map(item::resolve),
                false);
    }

    private static Good good(UpgradeInfo upgrade) {
        UpgradeSpec spec = upgrade.spec();
        return new Good(
                upgrade.id(),
                spec.name(),
                spec.description(),
                spec.icon(),
                spec.unlock().map(name -> Id.within(upgrade.id().mod(), name)),
                true);
    }
}
