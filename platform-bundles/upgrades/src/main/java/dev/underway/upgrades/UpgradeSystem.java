package dev.underway.upgrades;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.Ticks;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.host.Platform;
import dev.underway.api.state.EntityState;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Loading;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.Saving;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.upgrade.UpgradeInfo;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.kit.upgrade.Vehicle;
import dev.underway.kit.upgrade.VehicleKind;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Upgrades} service: connects the fleet to the kernel's ticks, events and extension points. */
@Component(immediate = true)
public final class UpgradeSystem implements Upgrades {
    /** Parts come back before anything can ask for them, and start once the modules that they may use have. */
    private static final Order RESTORE = Order.of(1000);

    private static final Order START = Order.of(800);

    /** Parts go while the game's objects and the modules are still there. */
    private static final Order STOP = Order.of(1000);

    private final Catalogue catalogue = new Catalogue();
    private final Fleet fleet;

    @Activate
    public UpgradeSystem(@Reference Platform platform, @Reference Mod mod) {
        fleet = new Fleet(catalogue, platform.entities(), platform::now);
        catalogue.open(platform, fleet);
        EntityState<SavedVehicle> saved = mod.entityState(StateSpec.of("vehicle", SavedVehicle.EMPTY));
        mod.every(Ticks.of(1), fleet::tick);
        mod.on(EntityRemoving.class, STOP, event -> fleet.removing(event.entity()));
        mod.on(Saving.class, Order.of(-1000), event -> fleet.save(event.entities(), saved));
        mod.on(Loading.class, STOP, event -> fleet.clear());
        mod.on(Loaded.class, RESTORE, event -> fleet.restore(saved));
        mod.on(Loaded.class, START, event -> fleet.start(Cause.LOAD));
        mod.on(Pasted.class, RESTORE, event -> fleet.restore(event.entities(), saved));
        mod.on(Pasted.class, START, event -> fleet.start(event.entities(), Cause.LOAD));
    }

    @Override
    public void declare(VehicleKind kind) {
        fleet.declare(kind);
    }

    @Override
    public Vehicle vehicle(Entity entity) {
        if (!entity.alive()) {
            throw new IllegalArgumentException("The entity " + entity.id() + " has been removed.");
        }
        if (!isVehicle(entity)) {
            throw new IllegalArgumentException("A " + entity.kind()
                    + " is not a vehicle. Declare its slots first, with Upgrades.declare(VehicleKind.of(...)).");
        }
        return fleet.vehicle(entity);
    }

    @Override
    public boolean isVehicle(Entity entity) {
        return entity.alive() && fleet.kind(entity) != null;
    }

    @Override
    public List<UpgradeInfo> all() {
        return catalogue.all().stream().map(Design::info).toList();
    }

    @Override
    public Optional<UpgradeInfo> find(Id upgrade) {
        return catalogue.find(upgrade, false).map(Design::info);
    }
}
