package dev.underway.trench.content;

import dev.underway.api.content.Family;
import dev.underway.trench.api.Ore;
import dev.underway.trench.api.OreSpec;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The ores, from shallow to deep. */
@Component
public final class Ores implements Family {
    @Override
    public List<Ore> members() {
        return List.of(
                () -> OreSpec.of("copper", "Copper", 0xF0955A).hardness(1.5).found(0, 300, 3),
                () -> OreSpec.of("quartz", "Quartz", 0xA8E6F5).hardness(2).found(30, 500, 2),
                () -> OreSpec.of("amethyst", "Amethyst", 0xC08CFF).hardness(4).found(150, 640, 2));
    }
}
