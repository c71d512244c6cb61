package com.example.salvage;

import dev.underway.kit.Common;
import dev.underway.kit.Stint;
import dev.underway.kit.unlock.Unlock;
import dev.underway.kit.unlock.UnlockSpec;
import org.osgi.service.component.annotations.Component;

/** Research that adds to its owner's energy. */
@Component
public final class LeanBurn implements Unlock {
    @Override
    public UnlockSpec spec() {
        return UnlockSpec.of("lean-burn", "Lean burn", "A fifth more energy.").cost(1);
    }

    @Override
    public void added(Stint owner) {
        owner.modify(stats -> stats.times(Common.MAX_ENERGY, 1.2));
    }
}
