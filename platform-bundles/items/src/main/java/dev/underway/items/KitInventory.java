package dev.underway.items;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import dev.underway.kit.item.Inventory;
import dev.underway.kit.item.ItemInfo;
import dev.underway.kit.item.ItemSpec;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Items;
import dev.underway.kit.item.Nature;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The stacks among an entity's children. */
record KitInventory(ItemSystem system, Entity carrier) implements Inventory {
    @Override
    public List<ItemStack> stacks() {
        return List.copyOf(own());
    }

    @Override
    public int count(Id item) {
        return own(item).stream().mapToInt(KitStack::count).sum();
    }

    @Override
    public Result accepts(Id item, int count) {
        if (count < 1) {
            return Result.refused("The count must be 1 or more, and is " + count + ".");
        }
        return system.find(item).map(info -> admits(info, count, true)).orElseGet(() -> ItemSystem.missing(item));
    }

    @Override
    public Result give(Id item) {
        return give(
                item, system.find(item).map(info -> info.spec().startingCount()).orElse(1));
    }

    @Override
    public Result reward(Id item) {
        return give(
                item, system.find(item).map(info -> info.spec().rewardCount()).orElse(1));
    }

    @Override
    public Result give(Id item, int count) {
        Result accepted = accepts(item, count);
        if (accepted.done()) {
            ItemInfo info = system.find(item).orElseThrow();
            int most = info.spec().stacksTo();
            for (int left = topUp(info, count); left > 0 && carrier.alive(); left -= most) {
                system.create(info, Math.min(left, most), carrier);
            }
        }
        return accepted;
    }

    @Override
    public Result take(Id item, int count) {
        Optional<ItemInfo> info = system.find(item);
        if (info.isEmpty()) {
            return ItemSystem.missing(item);
        }
        if (count < 1) {
            return Result.refused("The count must be 1 or more, and is " + count + ".");
        }
        if (count(item) < count) {
            return Result.refused(
                    "It needs " + count + " of " + info.get().spec().name() + ", and there are " + count(item) + ".");
        }
        List<KitStack> stacks = own(item);
        int left = count;
        for (int i = stacks.size() - 1; i >= 0 && left > 0; i--) {
            int taken = Math.min(left, stacks.get(i).count());
            stacks.get(i).add(-taken);
            left -= taken;
        }
        return Result.DONE;
    }

    @Override
    public Optional<ItemStack> tool(String purpose) {
        return own().stream()
                .filter(stack -> stack.as(Nature.Tool.class)
                        .filter(tool -> tool.purpose().equals(purpose))
                        .isPresent())
                .max(Comparator.comparingDouble(
                        stack -> stack.as(Nature.Tool.class).orElseThrow().power()))
                .map(ItemStack.class::cast);
    }

    @Override
    public void strain(String cause, double amount) {
        if (!(amount >= 0)) {
            throw new IllegalArgumentException("Wear must be 0 or more, and is " + amount + ".");
        }
        for (KitStack stack : own()) {
            stack.as(Nature.Wearable.class)
                    .filter(wearable -> stack.worn() && wearable.wornBy().contains(cause))
                    .ifPresent(wearable ->
                            stack.change(held -> held.withWear(Math.min(wearable.durability(), held.wear() + amount))));
        }
    }

    Result admits(ItemInfo item, int count, boolean carried) {
        ItemSpec spec = item.spec();
        if (!carrier.alive()) {
            return Result.refused("The " + carrier.kind() + " " + carrier.id() + " has been removed.");
        }
        if (carried
                && spec.role().isPresent()
                && !carrier.tags().contains(spec.role().get())) {
            return Result.refused(
                    spec.name() + " is only for the role " + spec.role().get() + ".");
        }
        long room = (long) freeSlots() * spec.stacksTo()
                + own(item.id()).stream()
                        .mapToLong(stack -> Math.max(0, spec.stacksTo() - stack.count()))
                        .sum();
        return room >= count ? Result.DONE : Result.refused("There is no room for " + spec.name() + ".");
    }

    int freeSlots() {
        return (int) Math.max(0, carrier.get(Items.SLOTS) - own().size());
    }

    /** Fills the stacks that are there, and returns how many are left over. */
    int topUp(ItemInfo item, int count) {
        int left = count;
        for (KitStack stack : own(item.id())) {
            int added = Math.max(0, Math.min(left, item.spec().stacksTo() - stack.count()));
            stack.add(added);
            left -= added;
        }
        return left;
    }

    List<KitStack> own() {
        return carrier.children().stream()
                .filter(system.held::has)
                .map(system::handle)
                .toList();
    }

    private List<KitStack> own(Id item) {
        return own().stream().filter(stack -> stack.item().equals(item)).toList();
    }
}
