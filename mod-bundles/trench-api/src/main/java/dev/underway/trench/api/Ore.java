package dev.underway.trench.api;

import dev.underway.kit.item.Item;
import dev.underway.kit.item.ItemSpec;
import org.osgi.annotation.versioning.ConsumerType;

/** An item that is mined. The veins are shared out among the kinds of ore in play. */
@ConsumerType
public interface Ore extends Item {
    /** Asked once for each version, off the game thread. */
    OreSpec ore();

    @Override
    default ItemSpec spec() {
        return ItemSpec.of(ore().id(), ore().name(), "Ore, for the fabricator.")
                .icon("M12 2l6 7l-6 13l-6-13ZM6 9h12")
                .categories("ore")
                .stacksTo(999);
    }
}
