package dev.underway.trench.engine.menu;

import dev.underway.kit.Result;
import dev.underway.trench.engine.view.Media;
import dev.underway.trench.engine.world.Craft;
import dev.underway.trench.engine.world.Diver;
import dev.underway.trench.engine.world.World;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Every menu, by name. Each is made anew from the world when it is asked for, so none can be stale. Game thread. */
public final class Menus {
    private static final Map<String, Function<Draft, Menu>> ALL = new TreeMap<>(Map.of(
            "briefing", RunMenus::briefing,
            "artifact", RunMenus::artifact,
            "ending", RunMenus::ending,
            "interaction", RunMenus::interaction,
            "hold", HoldMenu::of,
            "fabricator", WorkshopMenus::fabricator,
            "research", WorkshopMenus::research,
            "lab", LabMenu::of));

    private final World world;
    private final Media media;

    public Menus(World world, Media media) {
        this.world = world;
        this.media = media;
    }

    public Optional<Menu> show(String name, Diver diver) {
        return Optional.ofNullable(ALL.get(name))
                .flatMap(menu -> diver.craft().map(craft -> menu.apply(new Draft(world, media, diver, craft))));
    }

    public List<String> offered(String name, Diver diver, Craft craft) {
        return draft(name, diver, craft).offered();
    }

    public Result pick(String name, String action, Diver diver, Craft craft) {
        Result result = draft(name, diver, craft).run(action);
        if (result.done() && !name.equals("briefing")) {
            diver.did(name);
        }
        return result;
    }

    private Draft draft(String name, Diver diver, Craft craft) {
        Function<Draft, Menu> menu = ALL.get(name);
        if (menu == null) {
            throw new IllegalArgumentException(
                    "There is no such menu. There are " + String.join(", ", ALL.keySet()) + ".");
        }
        Draft draft = new Draft(world, media, diver, craft);
        Objects.requireNonNull(menu.apply(draft));
        return draft;
    }
}
