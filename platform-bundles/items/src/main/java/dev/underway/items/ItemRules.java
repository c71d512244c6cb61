package dev.underway.items;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Entity;
import dev.underway.kit.StatChange;
import dev.underway.kit.item.AimedAtObject;
import dev.underway.kit.item.AimedAtPlace;
import dev.underway.kit.item.Combinable;
import dev.underway.kit.item.Item;
import dev.underway.kit.item.ItemInfo;
import dev.underway.kit.item.ItemSpec;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Nature;
import dev.underway.kit.item.Usable;
import dev.underway.shared.stint.Bound;
import dev.underway.shared.stint.Stints;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How an item acts on its carrier, and what is checked before it comes into play. */
record ItemRules(ItemSystem system) implements Stints.Rules<Item> {
    @Override
    public List<Id> wantedBy(Entity holder) {
        return system.stack(holder).filter(stack -> stack.carrier().isPresent()).map(ItemStack::item).stream()
                .toList();
    }

    @Override
    public Entity target(Entity holder) {
        return holder.parent().orElseThrow();
    }

    @Override
    public void start(Item item, Bound<Item> stint) {
        KitStack stack = system.handle(stint.holder());
        stack.as(Nature.Wearable.class)
                .ifPresent(wearable -> stint.modify(stats ->
                        stack.worn() && stack.durability() > 0 ? StatChange.apply(wearable.stats(), stats) : stats));
        item.added(stack, stint);
    }

    @Override
    public void stop(Item item, Bound<Item> stint) {
        item.removed(system.handle(stint.holder()), stint);
    }

    @Override
    public Object prepare(Item item, Spec<?> given, Mod mod) {
        ItemSpec spec = (ItemSpec) given;
        Nature nature = spec.nature().orElse(null);
        if (spec.stacksTo() > 1 && (spec.charges() > 0 || nature instanceof Nature.Wearable)) {
            throw new Refused(
                    "Its item '" + spec.id() + "' stacks, but each has charges or durability of its own.",
                    "Leave out stacksTo.");
        }
        Map<ItemInfo.Way, Boolean> ways = Map.of(
                ItemInfo.Way.USE,
                item instanceof Usable || nature instanceof Nature.Food,
                ItemInfo.Way.COMBINE,
                item instanceof Combinable,
                ItemInfo.Way.AIM_AT_OBJECT,
                item instanceof AimedAtObject,
                ItemInfo.Way.AIM_AT_PLACE,
                item instanceof AimedAtPlace,
                ItemInfo.Way.WEAR,
                nature instanceof Nature.Wearable,
                ItemInfo.Way.FIRE,
                nature instanceof Nature.Weapon);
        Set<ItemInfo.Way> offered = new TreeSet<>(ways.keySet());
        offered.removeIf(way -> !ways.getOrDefault(way, false));
        ItemInfo info =
                new ItemInfo(Id.within(mod.id(), spec.id()), mod.id(), spec, Collections.unmodifiableSet(offered));
        // A name that is no id refuses the mod now, and not a player's click later.
        Stream.concat(spec.unlock().stream(), names(nature)).forEach(info::resolve);
        return info;
    }

    private static Stream<String> names(@Nullable Nature nature) {
        if (nature instanceof Nature.Food food) {
            return food.effects().stream();
        } else if (nature instanceof Nature.Wearable wearable) {
            return wearable.repairedWith().stream();
        } else if (nature instanceof Nature.Weapon weapon) {
            return Stream.concat(weapon.ammunition().stream(), weapon.launches().stream());
        }
        return Stream.empty();
    }
}
