package dev.underway.upgrades;

import dev.underway.api.Id;
import dev.underway.kit.Ingredient;
import dev.underway.kit.arm.Arm;
import dev.underway.kit.arm.Model;
import dev.underway.kit.upgrade.ChargeableUpgrade;
import dev.underway.kit.upgrade.SelectableUpgrade;
import dev.underway.kit.upgrade.ToggleableUpgrade;
import dev.underway.kit.upgrade.Upgrade;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.kit.upgrade.UpgradeType;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What staging finds out about an upgrade or an arm, off the game thread. */
record Prepared(UpgradeSpec spec, UpgradeType type, boolean arm, Model model) {
    static Prepared of(Upgrade upgrade, UpgradeSpec spec) throws IOException {
        UpgradeType type = typeOf(upgrade, spec);
        if (type == UpgradeType.PASSIVE && (spec.energy() > 0 || spec.cooldown().count() > 0)) {
            throw new IllegalArgumentException("The upgrade '" + spec.id()
                    + "' is passive, so it can have no energy cost or cooldown. Remove them, or implement"
                    + " SelectableUpgrade, ChargeableUpgrade or ToggleableUpgrade.");
        }
        // A misspelt id would otherwise throw in play, in the hands of whoever mounts the upgrade.
        Stream.of(
                        spec.fits().stream(),
                        spec.skips().stream(),
                        spec.unlock().stream(),
                        spec.recipe().stream().map(Ingredient::item))
                .flatMap(names -> names)
                .forEach(name -> Id.within("mod", name));
        if (upgrade instanceof Arm arm) {
            Model model = Objects.requireNonNull(arm.model(), "model() returned null. Return Model.NONE instead.");
            return new Prepared(spec, type, true, model);
        }
        return new Prepared(spec, type, false, Model.NONE);
    }

    private static UpgradeType typeOf(Upgrade upgrade, UpgradeSpec spec) {
        List<String> interfaces = Stream.of(
                        Arm.class, SelectableUpgrade.class, ChargeableUpgrade.class, ToggleableUpgrade.class)
                .filter(type -> type.isInstance(upgrade))
                .map(Class::getSimpleName)
                .toList();
        if (interfaces.size() > 1) {
            throw new IllegalArgumentException("The upgrade '" + spec.id() + "' implements "
                    + String.join(" and ", interfaces) + ", but a slot has one button. Keep one of them.");
        }
        if (upgrade instanceof ChargeableUpgrade) {
            return UpgradeType.CHARGEABLE;
        }
        if (upgrade instanceof ToggleableUpgrade) {
            return UpgradeType.TOGGLEABLE;
        }
        return interfaces.isEmpty() ? UpgradeType.PASSIVE : UpgradeType.SELECTABLE;
    }
}
