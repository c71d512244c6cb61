package com.example.salvage;

import dev.underway.api.entity.Entity;
import dev.underway.kit.Common;
import dev.underway.kit.Result;
import dev.underway.kit.item.ItemSpec;
import dev.underway.kit.item.ItemStack;
import dev.underway.kit.item.Usable;
import org.osgi.service.component.annotations.Component;

/** An item with three charges, each of which repairs its user. */
@Component
public final class PatchKit implements Usable {
    @Override
    public ItemSpec spec() {
        return ItemSpec.of("patch-kit", "Patch kit", "Repairs 30 health.")
                .charges(3)
                .value(10);
    }

    @Override
    public Result use(ItemStack stack, Entity user) {
        if (user.get(Common.HEALTH) >= user.get(Common.MAX_HEALTH)) {
            return Result.refused("Nothing needs patching.");
        }
        user.add(Common.HEALTH, 30);
        return Result.DONE;
    }
}
