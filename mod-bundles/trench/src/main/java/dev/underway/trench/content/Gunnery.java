package dev.underway.trench.content;

import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.kit.module.ConstructModule;
import dev.underway.kit.module.ModuleProvider;
import dev.underway.kit.module.ModuleSpec;
import dev.underway.kit.module.Site;
import dev.underway.trench.api.Body;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Shot;
import dev.underway.trench.api.Trench;
import dev.underway.trench.api.Vec;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Has each construct that carries a cannon track the nearest hostile creature in sight, and fire at it. */
@Component
public final class Gunnery implements ModuleProvider {
    private static final double RANGE = 22;
    private static final double MUZZLE = 2.5;
    private static final double ENERGY_PER_SHOT = 1;
    private static final Shot SHELL = Shot.of(0xFFD98A, 6).speed(60);

    private final Sea sea;

    @Activate
    public Gunnery(@Reference Sea sea) {
        this.sea = sea;
    }

    @Override
    public ModuleSpec spec() {
        return ModuleSpec.of("gunnery");
    }

    @Override
    public ConstructModule create(Site site) {
        return new ConstructModule() {
            @Override
            public void linkAfterBlocks() {
                if (Blocks.count(site.blocks(), Blocks.CANNON) > 0) {
                    Entity vehicle = site.construct().main().entity();
                    Body turret = sea.body(site.entity());
                    site.every(
                            Ticks.of(1),
                            () -> turret.target(
                                    prey(turret).orElse(sea.body(vehicle).target())));
                    site.every(Ticks.of(20), () -> fire(vehicle, turret));
                }
            }
        };
    }

    private void fire(Entity vehicle, Body turret) {
        if (prey(turret).isPresent() && vehicle.spend(Trench.ENERGY, ENERGY_PER_SHOT)) {
            sea.fire(vehicle, turret.position().plus(turret.aim().times(MUZZLE)), turret.aim(), SHELL);
        }
    }

    private Optional<Vec> prey(Body turret) {
        Vec from = turret.position();
        return sea.creatures(from, RANGE).stream()
                .filter(creature -> creature.tags().contains(Trench.HOSTILE))
                .map(creature -> sea.body(creature).position())
                .filter(place ->
                        sea.rock(from, place.minus(from), place.distance(from)).isEmpty())
                .findFirst();
    }
}
