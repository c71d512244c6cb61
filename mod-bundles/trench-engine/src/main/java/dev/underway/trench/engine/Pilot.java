package dev.underway.trench.engine;

import dev.underway.api.command.Console;
import dev.underway.api.command.Player;
import dev.underway.api.option.Key;
import dev.underway.api.option.Keyboard;
import dev.underway.trench.engine.world.Craft;
import dev.underway.trench.engine.world.World;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Tells the platform who plays Trench, and which keys its page uses. */
@Component(immediate = true)
public final class Pilot {
    private static final Map<String, List<String>> KEYS = Map.of(
            "Steering",
            List.of("W", "A", "S", "D", "ArrowUp", "ArrowLeft", "ArrowDown", "ArrowRight"),
            "Keeping an arm held",
            List.of("Q", "E"),
            "An upgrade",
            List.of("1", "2", "3", "4", "5", "6", "7", "8", "9"),
            "Changing vehicle",
            List.of("V"),
            "Fitting parts",
            List.of("F"),
            "The weapon",
            List.of("Space"),
            "Opening a wreck",
            List.of("G"),
            "A menu",
            List.of("B", "I", "C", "R", "L", "H"),
            "Chat",
            List.of("T"),
            "Muting",
            List.of("M"));

    @Activate
    public Pilot(@Reference World world, @Reference Keyboard keyboard, @Reference Console console) {
        console.players(() -> players(world));
        KEYS.forEach((use, keys) -> keys.forEach(key -> {
            keyboard.reserve(Key.of(key), use);
            keyboard.reserve(Key.of("Shift+" + key), use);
        }));
    }

    static List<Player> players(World world) {
        return world.divers().present().stream()
                .map(diver -> new Player(diver.id(), diver.name(), diver.craft().map(Craft::entity)))
                .toList();
    }
}
