package dev.underway.trench.content;

import dev.underway.api.Mod;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.OreMined;
import dev.underway.trench.api.Sea;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Rings for each piece of ore. */
@Component
public final class Chime {
    @Activate
    public Chime(@Reference Mod mod, @Reference Sea sea) {
        mod.on(OreMined.class, mined -> sea.show(Effect.sound(mined.place(), "trench:sounds/ore")));
    }
}
