package dev.underway.trench.engine;

import dev.underway.api.asset.Assets;
import dev.underway.api.host.Platform;
import dev.underway.api.option.Key;
import dev.underway.api.text.Texts;
import dev.underway.kit.Result;
import dev.underway.trench.api.Controls;
import dev.underway.trench.api.Vec;
import dev.underway.trench.engine.control.Command;
import dev.underway.trench.engine.menu.Menus;
import dev.underway.trench.engine.view.Media;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.World;
import java.util.List;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The pilot's controls as Gogo commands, so that a script can try an arm with no browser. */
@Component(
        service = Controls.class,
        property = {
            "osgi.command.scope=trench",
            "osgi.command.function=press",
            "osgi.command.function=release",
            "osgi.command.function=key",
            "osgi.command.function=aim",
            "osgi.command.function=ability",
            "osgi.command.function=interact",
            "osgi.command.function=menu",
            "osgi.command.function=pick",
            "osgi.command.function=steer"
        })
public final class Helm implements Controls {
    private final Platform platform;
    private final World world;
    private final Engine engine;
    private final Menus menus;

    @Activate
    public Helm(
            @Reference Engine engine,
            @Reference Platform platform,
            @Reference World world,
            @Reference Texts texts,
            @Reference Assets assets) {
        menus = new Menus(world, new Media(texts, assets));
        this.platform = platform;
        this.world = world;
        this.engine = engine;
    }

    @Override
    @Descriptor("presses a slot's button, and holds it")
    public void press(@Descriptor("left-arm, right-arm, weapon, or a slot's number") String slot) {
        run(new Command.Button(slot, true));
    }

    @Override
    @Descriptor("releases a slot's button")
    public void release(@Descriptor("left-arm, right-arm, weapon, or a slot's number") String slot) {
        run(new Command.Button(slot, false));
    }

    @Override
    @Descriptor("presses and releases a key that mods have bound")
    public void key(@Descriptor("such as P or Ctrl+F2") String key) {
        String known = Key.of(key).toString();
        run(new Command.Keystroke(known, true));
        run(new Command.Keystroke(known, false));
    }

    @Override
    @Descriptor("aims the arms in a direction")
    public void aim(@Descriptor("east") double x, @Descriptor("down") double y) {
        run(new Command.AimAt(new Vec(x, y)));
    }

    @Override
    @Descriptor("sets the vehicle's course; 0 0 stops it")
    public void steer(@Descriptor("east, from -1 to 1") double x, @Descriptor("down, from -1 to 1") double y) {
        run(new Command.Steer(new Vec(x, y)));
    }

    @Override
    @Descriptor("clicks an ability's button")
    public void ability(@Descriptor("its id") String id) {
        run(new Command.Click(id));
    }

    @Override
    @Descriptor("opens the menu 'interaction' on the nearest wreck")
    public void interact() {
        run(new Command.Interact());
    }

    @Override
    @Descriptor("lists the actions that a menu offers now")
    public List<String> menu(@Descriptor("such as briefing, hold or fabricator") String name) {
        return platform.call(() -> {
            Diver diver = world.divers().local();
            return diver.craft().map(craft -> menus.offered(name, diver, craft)).orElse(List.of());
        });
    }

    @Override
    @Descriptor("takes one of a menu's actions")
    public void pick(@Descriptor("the menu") String menu, @Descriptor("what trench:menu lists") String action) {
        run(new Command.Pick(menu, action));
    }

    private void run(Command command) {
        if (engine.relays(command)) {
            return;
        }
        Result result = platform.call(() -> {
            world.followMods();
            return command.runFor(world.divers().local(), world, menus);
        });
        if (!result.done()) {
            throw new IllegalArgumentException(result.why());
        }
    }
}
