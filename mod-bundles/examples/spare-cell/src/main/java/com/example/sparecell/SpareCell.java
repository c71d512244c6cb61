package com.example.sparecell;

import dev.underway.api.Order;
import dev.underway.kit.Common;
import dev.underway.kit.upgrade.Mount;
import dev.underway.kit.upgrade.Upgrade;
import dev.underway.kit.upgrade.UpgradeSpec;
import org.osgi.service.component.annotations.Component;

/** Keeps to the kit's common stats, so the same jar works in every game that has upgrades. */
@Component
public final class SpareCell implements Upgrade {
    @Override
    public UpgradeSpec spec() {
        return UpgradeSpec.of("spare-cell", "Spare cell", "Half as much energy again.")
                .icon("M4 8h14v8h-14ZM18 11h2v2h-2M8 12h6M11 9v6")
                .colour(0x9BE564);
    }

    @Override
    public void added(Mount mount) {
        // A low priority, so that it also counts what others add.
        mount.layer(mount.vehicle().stats(), Order.of(-100), (base, soFar) -> soFar.times(Common.MAX_ENERGY, 1.5));
    }
}
