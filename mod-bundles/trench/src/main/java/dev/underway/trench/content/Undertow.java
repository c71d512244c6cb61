package dev.underway.trench.content;

import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.kit.Stint;
import dev.underway.kit.disaster.Disaster;
import dev.underway.kit.disaster.DisasterSpec;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A disaster that sweeps the crew from wall to wall. */
@Component
public final class Undertow implements Disaster {
    private static final double PUSH = 0.35;
    private static final double TICKS_PER_RADIAN = 70;
    private final Mod mod;
    private final Sea sea;

    @Activate
    public Undertow(@Reference Mod mod, @Reference Sea sea) {
        this.mod = mod;
        this.sea = sea;
    }

    @Override
    public DisasterSpec spec() {
        return DisasterSpec.of("undertow", "Undertow", "The current sweeps from wall to wall.")
                .announcement("The water is turning.", "Keep clear of the walls.")
                .setting(true);
    }

    @Override
    public void started(Stint disaster) {
        disaster.every(Ticks.of(1), () -> {
            Vec current = new Vec(PUSH * StrictMath.sin(mod.now() / TICKS_PER_RADIAN), 0);
            sea.crew().forEach(vehicle -> sea.body(vehicle).push(current));
        });
    }

    @Override
    public boolean travelAllowed() {
        return true;
    }
}
