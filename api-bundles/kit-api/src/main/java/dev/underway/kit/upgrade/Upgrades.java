package dev.underway.kit.upgrade;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Upgrades and arms, as a game drives them. A service, which mods may use too; game thread. */
@ProviderType
public interface Upgrades {
    /** The kind of the entity that the kit adopts for each mounted part. It has no object of the game's. */
    Id PART = Id.of("underway:part");

    /**
     * Makes every entity of this kind a vehicle. Declaring a kind again changes its vehicles: a part that has lost its
     * slot, or no longer fits, stays as a placeholder.
     */
    void declare(VehicleKind kind);

    /**
     * The slots and controls of an entity. The handle lasts as long as the entity does; ask again after a load.
     *
     * @throws IllegalArgumentException if the entity has been removed, or its kind was not declared
     */
    Vehicle vehicle(Entity entity);

    /** Whether {@link #vehicle} would answer for this entity. */
    boolean isVehicle(Entity entity);

    /** The upgrades in play and then the arms, each in the common order. */
    List<UpgradeInfo> all();

    Optional<UpgradeInfo> find(Id upgrade);
}
