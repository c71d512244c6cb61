package dev.underway.trench.content;

import dev.underway.api.Mod;
import dev.underway.api.entity.Entity;
import dev.underway.kit.craft.Crafted;
import dev.underway.kit.unlock.Unlocked;
import dev.underway.trench.api.DisasterAnnounced;
import dev.underway.trench.api.DiveEnded;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.OreMined;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gives the game's events their sounds. */
@Component
public final class Chime {
    private final Sea sea;

    @Activate
    public Chime(@Reference Mod mod, @Reference Sea sea) {
        this.sea = sea;
        mod.on(OreMined.class, mined -> play(mined.place(), "ore"));
        mod.on(dev.underway.kit.weapon.Shot.class, shot -> aboard(shot.shooter(), "shot"));
        mod.on(Crafted.class, crafted -> aboard(crafted.crafter(), "made"));
        mod.on(
                Unlocked.class,
                unlocked -> unlocked.spec().message().ifPresent(message -> aboard(unlocked.owner(), "made")));
        mod.on(DisasterAnnounced.class, announced -> sea.crew().forEach(vehicle -> aboard(vehicle, "alarm")));
        mod.on(
                DiveEnded.class,
                ended -> sea.crew()
                        .forEach(vehicle ->
                                aboard(vehicle, ended.ending() == DiveEnded.Ending.LOST ? "alarm" : "fanfare")));
    }

    private void aboard(Entity vehicle, String sound) {
        if (sea.crew().contains(vehicle)) {
            play(sea.body(vehicle).position(), sound);
        }
    }

    private void play(Vec place, String sound) {
        sea.show(Effect.sound(place, "trench:sounds/" + sound));
    }
}
