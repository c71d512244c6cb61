package dev.underway.kit.craft;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.kit.Result;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Crafting, as a game drives it. An upgrade with ingredients is a recipe under its own id. A service; game thread. */
@ProviderType
public interface Crafting {
    /** The station of upgrades, and of recipes that name no other. */
    String FABRICATOR = "fabricator";

    /** The tab of recipes that name no other. */
    Id GENERAL = Id.of("underway:general");

    /** The tab of upgrades for any vehicle. */
    Id UPGRADES = Id.of("underway:upgrades");

    /** The tab of upgrades that list the crafter's kind among those that they fit. */
    Id VEHICLE_UPGRADES = Id.of("underway:vehicle-upgrades");

    /** The top tabs of a station's menu. Tabs with nothing in them are left out. */
    List<TabInfo> tree(Entity crafter, String station);

    /** Begins a job. A crafter has one at a time. The ingredients must be there now, and are spent at the end. */
    Result start(Entity crafter, Id recipe, String station);

    Optional<Job> job(Entity crafter);

    /** Ends the job, at no cost. */
    Result cancel(Entity crafter);
}
