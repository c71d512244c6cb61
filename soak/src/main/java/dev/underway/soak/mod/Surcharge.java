package dev.underway.soak.mod;

import dev.underway.api.patch.After;
import dev.underway.api.patch.Patches;
import dev.underway.api.patch.Result;
import dev.underway.soak.api.Rules;
import org.osgi.service.component.annotations.Component;

/** A patch whose effect tells which version it is. */
@Component
public final class Surcharge implements Patches {
    @After(type = Rules.class, method = "toll")
    long raise(@Result long toll) {
        return toll + Link.serial();
    }
}
