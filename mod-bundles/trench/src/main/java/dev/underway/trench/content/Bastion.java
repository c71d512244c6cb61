package dev.underway.trench.content;

import dev.underway.trench.api.Block;
import dev.underway.trench.api.Blueprint;
import dev.underway.trench.api.Submarine;
import dev.underway.trench.api.SubmarineSpec;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** A slow, tough vehicle with a turret. */
@Component
public final class Bastion implements Submarine {
    @Override
    public SubmarineSpec spec() {
        Map<Character, Block> legend = Blocks.legend(0xD9604C, 0x9E3F38);
        Blueprint hull = Blueprint.of(
                        legend,
                        " q#####p ", //
                        "*RBB#oooL", //
                        "*RB#####L", //
                        " b_____d ")
                .with("trench:turret", new Vec(0, -2.3), Blueprint.of(legend, "  C=="));
        return SubmarineSpec.of("bastion", "Bastion", hull)
                .stat(Trench.SPEED, 8)
                .stat(Trench.MAX_HULL, 250)
                .stat(Trench.LIGHT, 22)
                .slots(4)
                .loadout("drill-arm:drill", "torpedo-arm:torpedo", "welder:welder");
    }
}
