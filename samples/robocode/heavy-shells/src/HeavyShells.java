package com.example.shells;

import dev.underway.api.patch.After;
import dev.underway.api.patch.Patches;
import dev.underway.api.patch.Result;
import org.osgi.service.component.annotations.Component;
import robocode.Rules;

@Component
public final class HeavyShells implements Patches {
    @After(type = Rules.class, method = "getBulletDamage")
    double heavier(@Result double damage) {
        return damage * 3;
    }
}
