package com.example.pinger;

import dev.underway.api.Mod;
import dev.underway.api.Steps;
import dev.underway.api.Ticks;
import dev.underway.api.command.CommandMethod;
import dev.underway.api.command.CommandSet;
import dev.underway.api.command.Permission;
import dev.underway.api.option.Config;
import dev.underway.api.option.Key;
import dev.underway.api.option.Label;
import dev.underway.api.option.OptionSpec;
import dev.underway.api.option.Options;
import dev.underway.api.option.Shared;
import dev.underway.api.option.Slider;
import dev.underway.trench.api.Effect;
import dev.underway.trench.api.Sea;
import dev.underway.trench.api.Vec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A sonar ping on a key, with options, and a command that does the same. */
@Component
public final class Pinger implements CommandSet {
    enum Marks {
        CREATURES,
        ORE
    }

    record Tuning(
            @Shared @Slider(min = 10, max = 60, step = 5, format = "%.0f m")
            int range,

            @Label(about = "What a ping picks out.") Marks marks,
            @Label("Three pulses") boolean triple,
            Key ping) {}

    private static final int BLUE = 0x7CC4FF;

    private final Mod mod;
    private final Sea sea;
    private final Config<Tuning> config;

    @Activate
    public Pinger(@Reference Mod mod, @Reference Sea sea, @Reference Options options) {
        this.mod = mod;
        this.sea = sea;
        config = options.declare(OptionSpec.of(new Tuning(30, Marks.CREATURES, true, Key.of("P")))
                .preset("prospector", Map.of("range", 60, "marks", Marks.ORE)));
        config.onPress("ping", () -> ping(Optional.empty()));
    }

    @CommandMethod(help = "Pings, and counts what answers.", level = Permission.PLAYER)
    String ping(Optional<Marks> marks) {
        Optional<Vec> here = sea.piloted().map(vehicle -> sea.body(vehicle).position());
        if (here.isEmpty()) {
            return "There is no vehicle to ping from.";
        }
        Tuning tuning = config.get();
        List<Vec> found = mod.timed("search", () -> search(here.get(), marks.orElse(tuning.marks()), tuning.range()));
        mod.play(Steps.NONE
                .then(() -> sea.show(Effect.ring(here.get(), tuning.range(), BLUE)))
                .pause(Ticks.seconds(0.2))
                .times(tuning.triple() ? 3 : 1)
                .then(() -> found.forEach(
                        place -> sea.show(Effect.ring(place, 2, BLUE).lasting(Ticks.seconds(2))))));
        return found.size() + " within " + tuning.range() + " m.";
    }

    private List<Vec> search(Vec here, Marks marks, int range) {
        return marks == Marks.ORE
                ? sea.ore(here, range)
                : sea.creatures(here, range).stream()
                        .map(creature -> sea.body(creature).position())
                        .toList();
    }
}
