package dev.underway.trench.content;

import dev.underway.trench.api.Blueprint;
import dev.underway.trench.api.Submarine;
import dev.underway.trench.api.SubmarineSpec;
import dev.underway.trench.api.Trench;
import org.osgi.service.component.annotations.Component;

/** The vehicle that a new game starts in. */
@Component
public final class Scout implements Submarine {
    @Override
    public SubmarineSpec spec() {
        Blueprint hull = Blueprint.of(
                Blocks.legend(0xF2B441, 0xC7832B),
                " q###p ", //
                "*RB#ooL", //
                " b___d ");
        return SubmarineSpec.of("scout", "Scout", hull)
                .priority(10)
                .stat(Trench.SPEED, 12)
                .slots(6)
                .loadout(
                        "drill-arm:drill",
                        "torpedo-arm:torpedo",
                        "echo-sounder:echo-sounder",
                        "shockwave:shockwave",
                        "welder:welder",
                        "floodlight:floodlight");
    }
}
