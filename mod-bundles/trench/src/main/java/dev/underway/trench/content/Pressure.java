package dev.underway.trench.content;

import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.kit.module.ConstructModule;
import dev.underway.kit.module.ModuleProvider;
import dev.underway.kit.module.ModuleSpec;
import dev.underway.kit.module.Site;
import dev.underway.trench.api.Body;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Crushes a piloted vehicle that is below its rating, faster the further below. */
@Component
public final class Pressure implements ModuleProvider {
    private static final double DAMAGE = 3;
    private static final double PER_METRE = 0.3;

    private final Sea sea;

    @Activate
    public Pressure(@Reference Sea sea) {
        this.sea = sea;
    }

    @Override
    public ModuleSpec spec() {
        return ModuleSpec.of("pressure").mainOnly(true);
    }

    @Override
    public ConstructModule create(Site site) {
        return new ConstructModule() {
            @Override
            public void linkAfterBlocks() {
                Body body = sea.body(site.entity());
                site.every(Ticks.seconds(1), () -> crush(site.entity(), body.position()));
            }
        };
    }

    private void crush(Entity vehicle, Vec place) {
        double excess = place.y() - vehicle.get(Trench.RATING);
        if (excess > 0 && sea.crew().contains(vehicle)) {
            sea.hurt(vehicle, DAMAGE + PER_METRE * excess);
            sea.show(Effect.label(place.plus(new Vec(0, -2)), "Too deep!", 0xFF8A7A));
            sea.show(Effect.sound(place, "trench:sounds/thud"));
        }
    }
}
