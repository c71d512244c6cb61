package com.example.floodlight;

import dev.underway.kit.upgrade.Mount;
import dev.underway.kit.upgrade.Upgrade;
import dev.underway.kit.upgrade.UpgradeSpec;
import dev.underway.trench.api.Trench;
import org.osgi.service.component.annotations.Component;

/** Changes a stat for as long as it is mounted. Each one mounted adds its own layer, so they stack. */
@Component
public final class Floodlight implements Upgrade {
    @Override
    public UpgradeSpec spec() {
        return UpgradeSpec.of("floodlight", "Floodlight", "The lamps reach 12 metres further.")
                .icon("M10 6a6 6 0 0 0 0 12ZM14 8l7 -3M14 12h8M14 16l7 3")
                .colour(0xFFE9A8);
    }

    @Override
    public void added(Mount mount) {
        mount.modify(stats -> stats.plus(Trench.LIGHT, 12));
    }
}
