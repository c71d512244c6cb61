package com.example.powers;

import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stats;
import dev.underway.kit.Common;
import dev.underway.kit.Kinds;
import dev.underway.kit.disaster.Disaster;
import dev.underway.kit.disaster.DisasterSpec;
import dev.underway.kit.disaster.Stage;
import org.osgi.service.component.annotations.Component;

/** A disaster that slows everything and drains its energy. */
@Component
public final class ColdSnap implements Disaster {
    @Override
    public DisasterSpec spec() {
        return DisasterSpec.of("cold-snap", "Cold snap", "Everything slows, and batteries drain.")
                .announcement("The water is freezing.", "Save your energy.")
                .setting(true)
                .affects(Kinds.ALL);
    }

    @Override
    public boolean mayHappen(Stage stage) {
        return stage.district() >= 2;
    }

    @Override
    public Stats change(Stats soFar) {
        return soFar.times(Common.SPEED, 0.7);
    }

    @Override
    public void eachSecond(Entity affected) {
        affected.add(Common.ENERGY, -1);
    }
}
