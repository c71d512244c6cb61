package dev.underway.trench.content;

import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.def.DefPool;
import dev.underway.api.def.Defs;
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
    private record GunDef(double range, double energy, double damage, double speed, int colour) {
        Shot shell() {
            return Shot.of(colour, damage).speed(speed);
        }
    }

    private static final double MUZZLE = 2.5;

    private final Sea sea;
    private final DefPool<GunDef> guns;

    @Activate
    public Gunnery(@Reference Sea sea, @Reference Mod mod, @Reference Defs defs) {
        guns = defs.pool(mod, GunDef.class);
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
        if (prey(turret).isPresent()) {
            GunDef gun = guns.all().get(0).value();
            if (vehicle.spend(Trench.ENERGY, gun.energy())) {
                sea.fire(vehicle, turret.position().plus(turret.aim().times(MUZZLE)), turret.aim(), gun.shell());
            }
        }
    }

    private Optional<Vec> prey(Body turret) {
        Vec from = turret.position();
        return guns.all().stream()
                .limit(1)
                .flatMap(gun -> sea.creatures(from, gun.value().range()).stream())
                .filter(creature -> creature.tags().contains(Trench.HOSTILE))
                .map(creature -> sea.body(creature).position())
                .filter(place ->
                        sea.rock(from, place.minus(from), place.distance(from)).isEmpty())
                .findFirst();
    }
}
