package dev.underway.kit.item;

import dev.underway.api.Ticks;
import dev.underway.kit.StatChange;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A kind of item, with the values that it has. Immutable. Names of other content may be bare, as in a spec. */
@ProviderType
public sealed interface Nature {
    /** Using it restores health and applies the stat mutators that are its effects. */
    record Food(double health, List<String> effects) implements Nature {
        public Food {
            effects = List.copyOf(effects);
        }

        public static Food of(double health, String... effects) {
            return new Food(health, List.of(effects));
        }
    }

    /** What it is for, such as {@code cutting}, and how well it does that. See {@link Inventory#tool}. */
    record Tool(String purpose, double power) implements Nature {}

    /** It belongs to a quest, and cannot be dropped or cloned. */
    record Quest(String quest) implements Nature {}

    /**
     * It changes its carrier's stats while it is worn in its slot and has durability left.
     *
     * @param wornBy the causes of {@link Inventory#strain} that wear it down
     * @param repairedWith the item of which one restores its durability
     */
    record Wearable(
            String slot, double durability, List<String> wornBy, Optional<String> repairedWith, List<StatChange> stats)
            implements Nature {
        public Wearable {
            if (!(durability > 0)) {
                throw new IllegalArgumentException("A wearable needs a durability above 0.");
            }
            wornBy = List.copyOf(wornBy);
            stats = List.copyOf(stats);
        }

        /** One that nothing wears down. */
        public static Wearable in(String slot, StatChange... stats) {
            return new Wearable(slot, 100, List.of(), Optional.empty(), List.of(stats));
        }

        public Wearable lasting(double amount, String... causes) {
            return new Wearable(slot, amount, List.of(causes), repairedWith, stats);
        }

        public Wearable repairedWith(String item) {
            return new Wearable(slot, durability, wornBy, Optional.of(item), stats);
        }
    }

    /**
     * It is fired through {@code Weapons}. A thrown one spends itself.
     *
     * @param ammunition the item of which each shot spends one
     * @param rapidFire whether it fires again while the trigger stays down
     * @param launches the prefab that each shot spawns
     */
    record Weapon(
            Style style,
            double damage,
            Optional<String> ammunition,
            double knockBack,
            Ticks cooldown,
            boolean rapidFire,
            Optional<String> launches)
            implements Nature {
        /** How it reaches what it hits. */
        public enum Style {
            MELEE,
            THROWN,
            PROJECTILE
        }

        /** One with no ammunition and no knock-back, and half a second between shots. */
        public static Weapon of(Style style, double damage) {
            return new Weapon(style, damage, Optional.empty(), 0, Ticks.seconds(0.5), false, Optional.empty());
        }

        public Weapon ammunition(String item) {
            return new Weapon(style, damage, Optional.of(item), knockBack, cooldown, rapidFire, launches);
        }

        public Weapon knockBack(double value) {
            return new Weapon(style, damage, ammunition, value, cooldown, rapidFire, launches);
        }

        public Weapon cooldown(Ticks value) {
            return new Weapon(style, damage, ammunition, knockBack, value, rapidFire, launches);
        }

        public Weapon rapidFire(boolean value) {
            return new Weapon(style, damage, ammunition, knockBack, cooldown, value, launches);
        }

        public Weapon launches(String prefab) {
            return new Weapon(style, damage, ammunition, knockBack, cooldown, rapidFire, Optional.of(prefab));
        }
    }
}
