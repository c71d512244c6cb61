package dev.underway.upgrades;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import dev.underway.kit.Result;
import dev.underway.kit.arm.Model;
import dev.underway.kit.upgrade.Upgrade;
import dev.underway.kit.upgrade.UpgradeInfo;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.kit.upgrade.UpgradeType;
import dev.underway.kit.upgrade.VehicleKind;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One version of an upgrade or an arm. */
record Design(Extension<? extends Upgrade> extension, UpgradeInfo info, Model model) {
    static Design of(Extension<? extends Upgrade> extension) {
        Prepared prepared = extension.prepared(Prepared.class);
        UpgradeInfo info = new UpgradeInfo(extension.id(), prepared.type(), prepared.arm(), prepared.spec());
        return new Design(extension, info, prepared.model());
    }

    UpgradeSpec spec() {
        return info.spec();
    }

    /** Whether it may go in a slot of this kind of vehicle, and if not, why. */
    Result fit(VehicleKind kind, boolean armSlot) {
        String name = spec().name();
        if (info.arm() != armSlot) {
            return Result.refused(name + (armSlot ? " is not an arm." : " is an arm, and needs an arm slot."));
        }
        List<Id> fits = ids(spec().fits());
        if (!fits.isEmpty() && !fits.contains(kind.id())) {
            return Result.refused(name + " does not fit a " + kind.id() + ". It fits only: " + words(fits) + ".");
        }
        if (ids(spec().skips()).contains(kind.id())) {
            return Result.refused(name + " does not fit a " + kind.id() + ".");
        }
        if (!armSlot && !kind.accepts().contains(info.type())) {
            return Result.refused(name + " is " + word(info.type()) + ", and a " + kind.id() + " takes only "
                    + words(new TreeSet<>(kind.accepts())) + " upgrades.");
        }
        return Result.DONE;
    }

    private List<Id> ids(List<String> names) {
        return names.stream().map(name -> Id.within(extension.mod(), name)).toList();
    }

    private static String words(Collection<?> things) {
        return things.stream().map(Design::word).collect(Collectors.joining(", "));
    }

    private static String word(Object thing) {
        return thing instanceof UpgradeType type ? type.name().toLowerCase(Locale.ROOT) : thing.toString();
    }
}
