package com.example.powers;

import dev.underway.kit.Common;
import dev.underway.kit.Stint;
import dev.underway.kit.liquid.Liquid;
import dev.underway.kit.liquid.LiquidSpec;
import org.osgi.service.component.annotations.Component;

/** A liquid that makes a body faster until it wears off. */
@Component
public final class Quicksilver implements Liquid {
    @Override
    public LiquidSpec spec() {
        return LiquidSpec.of("quicksilver", "Quicksilver", 0xD8DEE9).wearsOff(0.1);
    }

    @Override
    public void enteredBody(Stint body) {
        body.modify(stats -> stats.times(Common.SPEED, 1.4));
    }
}
