package com.example.salvage;

import dev.underway.kit.Common;
import dev.underway.kit.Stint;
import dev.underway.kit.craft.Recipe;
import dev.underway.kit.craft.RecipeSpec;
import org.osgi.service.component.annotations.Component;

/** A recipe that takes half of the crafter's speed while it is being made. */
@Component
public final class MakePatchKit implements Recipe {
    @Override
    public RecipeSpec spec() {
        return RecipeSpec.of("make-patch-kit", "patch-kit").needs(2, "scrap").tab("salvage");
    }

    @Override
    public void started(Stint crafter) {
        crafter.modify(stats -> stats.times(Common.SPEED, 0.5));
    }
}
