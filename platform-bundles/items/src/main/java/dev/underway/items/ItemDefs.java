package dev.underway.items;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.def.Default;
import dev.underway.api.def.Defs;
import dev.underway.kit.StatChange;
import dev.underway.kit.item.Item;
import dev.underway.kit.item.ItemSpec;
import dev.underway.kit.item.Limit;
import dev.underway.kit.item.Nature;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Makes an item of each {@code ItemDef}. */
@Component(
        immediate = true,
        service = {})
public final class ItemDefs {
    record ItemDef(
            String label,
            @Default("") String description,
            Optional<String> icon,
            List<String> categories,
            @Default("0") int value,
            @Default("1") int startingCount,
            Optional<Integer> rewardCount,
            @Default("1") int stacksTo,
            @Default("0") int charges,
            List<Limit> limits,
            Optional<String> role,
            Optional<Id> unlock,
            Optional<FoodValues> food,
            Optional<Nature.Tool> tool,
            Optional<WearableValues> wearable,
            Optional<WeaponValues> weapon,
            Optional<String> quest) {}

    record FoodValues(@Default("0") double health, List<Id> effects) {
        Nature nature() {
            return new Nature.Food(health, effects.stream().map(Id::toString).toList());
        }
    }

    record WearableValues(
            String slot,
            @Default("100") double durability,
            List<String> wornBy,
            Optional<Id> repairedWith,
            List<StatChange> stats) {
        Nature nature() {
            return new Nature.Wearable(slot, durability, wornBy, repairedWith.map(Id::toString), stats);
        }
    }

    record WeaponValues(
            Nature.Weapon.Style style,
            double damage,
            Optional<Id> ammunition,
            @Default("0") double knockBack,
            @Default("0.5s") Ticks cooldown,
            @Default("false") boolean rapidFire,
            Optional<Id> launches) {
        Nature nature() {
            return new Nature.Weapon(
                    style,
                    damage,
                    ammunition.map(Id::toString),
                    knockBack,
                    cooldown,
                    rapidFire,
                    launches.map(Id::toString));
        }
    }

    private record Plain(ItemSpec spec) implements Item {}

    @Activate
    public ItemDefs(@Reference Defs defs, @Reference Mod mod) {
        defs.provide(mod, ItemDef.class, (id, def) -> new Plain(spec(id, def)));
    }

    private static ItemSpec spec(Id id, ItemDef def) {
        ItemSpec spec = ItemSpec.of(id.toString(), def.label(), def.description())
                .value(def.value())
                .startingCount(def.startingCount())
                .rewardCount(def.rewardCount().orElse(def.startingCount()))
                .stacksTo(def.stacksTo())
                .charges(def.charges());
        spec = def.icon().map(spec::icon).orElse(spec);
        spec = def.role().map(spec::role).orElse(spec);
        spec = def.unlock().map(Id::toString).map(spec::unlock).orElse(spec);
        for (String category : def.categories()) {
            spec = spec.categories(category);
        }
        for (Limit limit : def.limits()) {
            spec = spec.limits(limit);
        }
        List<Nature> natures = Stream.<Optional<? extends Nature>>of(
                        def.food().map(FoodValues::nature),
                        def.tool(),
                        def.wearable().map(WearableValues::nature),
                        def.weapon().map(WeaponValues::nature),
                        def.quest().map(Nature.Quest::new))
                .<Nature>flatMap(Optional::stream)
                .toList();
        if (natures.size() > 1) {
            throw new IllegalArgumentException(
                    "An item is of one kind. Keep one of food, tool, wearable, weapon and quest.");
        }
        return natures.isEmpty() ? spec : spec.nature(natures.get(0));
    }
}
