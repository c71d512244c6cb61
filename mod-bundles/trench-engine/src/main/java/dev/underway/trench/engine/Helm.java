package dev.underway.trench.engine;

import dev.underway.api.host.Platform;
import dev.underway.api.option.Key;
import dev.underway.kit.Result;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.world.Command;
import dev.underway.trench.engine.world.World;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The pilot's controls as Gogo commands, so that a script can try an arm with no browser. */
@Component(
        service = Helm.class,
        property = {
            "osgi.command.scope=trench",
            "osgi.command.function=press",
            "osgi.command.function=release",
            "osgi.command.function=key",
            "osgi.command.function=aim",
            "osgi.command.function=steer"
        })
public final class Helm {
    private final Platform platform;
    private final World world;

    @Activate
    public Helm(@Reference Platform platform, @Reference World world) {
        this.platform = platform;
        this.world = world;
    }

    @Descriptor("presses a slot's button, and holds it")
    public void press(@Descriptor("left-arm, right-arm, or a slot's number") String slot) {
        run(new Command.Button(slot, true));
    }

    @Descriptor("releases a slot's button")
    public void release(@Descriptor("left-arm, right-arm, or a slot's number") String slot) {
        run(new Command.Button(slot, false));
    }

    @Descriptor("presses and releases a key that mods have bound")
    public void key(@Descriptor("such as P or Ctrl+F2") String key) {
        String known = Key.of(key).toString();
        run(new Command.Keystroke(known, true));
        run(new Command.Keystroke(known, false));
    }

    @Descriptor("aims the arms in a direction")
    public void aim(@Descriptor("east") double x, @Descriptor("down") double y) {
        run(new Command.AimAt(new Vec(x, y)));
    }

    @Descriptor("sets the vehicle's course; 0 0 stops it")
    public void steer(@Descriptor("east, from -1 to 1") double x, @Descriptor("down, from -1 to 1") double y) {
        run(new Command.Steer(new Vec(x, y)));
    }

    private void run(Command command) {
        Result result = platform.call(() -> command.runIn(world.fleet()));
        if (!result.done()) {
            throw new IllegalArgumentException(result.why());
        }
    }
}
