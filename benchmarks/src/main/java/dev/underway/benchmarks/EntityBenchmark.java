package dev.underway.benchmarks;

import dev.underway.fixtures.ModJar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The pause for a swap of a mod that has a record on each entity. */
final class EntityBenchmark {
    private static final int WARM_UP = 100;
    private static final int TIMED = 100;
    private static final String MOD = """
            @Component
            public class Bolt implements Spell {
              public record Charge(long number, double level, String target) {}
              private final EntityState<Charge> charges;
              private final Entities entities;
              @Activate public Bolt(@Reference Mod mod, @Reference Entities entities) {
                this.entities = entities;
                charges = mod.entityState(StateSpec.of("charge", new Charge(0, 0.5, "reef")));
              }
              public String cast() {
                long kept = 0;
                for (Entity entity : entities.all()) {
                  kept += charges.get(entity).number() == entity.id() + 1 ? 1 : 0;
                  charges.set(entity, new Charge(entity.id() + 1, 0.25, "kelp"));
                }
                return Long.toString(kept);
              }
            }""";

    private EntityBenchmark() {}

    static List<Row> run(Path work) throws Exception {
        List<Path> versions = Stream.of("1.0.0", "1.1.0")
                .map(version -> ModJar.of(SmallMod.ID, version).source(MOD).build(work))
                .toList();
        double few = pauseMillis(work, versions, 1000);
        double many = pauseMillis(work, versions, 10_000);
        return List.of(Row.times(
                "pauseEntities", "Pause with the mod's state on 10,000 entities, against 1,000, median", many, few));
    }

    private static double pauseMillis(Path work, List<Path> versions, int entities) throws Exception {
        try (UnderwaySide side = new UnderwaySide(work.resolve("entities" + entities))) {
            side.adopt(entities);
            side.swap(versions.get(0));
            List<Long> pauses = new ArrayList<>();
            for (int swaps = 1; swaps <= WARM_UP + TIMED; swaps++) {
                Side.Swap swap = side.swap(versions.get(swaps % 2));
                if (!swap.sighting().answer().equals(Integer.toString(entities))) {
                    throw new IllegalStateException(
                            "Of " + entities + " entities, " + swap.sighting().answer() + " kept their state.");
                }
                pauses.add(swap.pause());
            }
            return Series.millis(pauses.subList(WARM_UP, pauses.size()), 0.5);
        }
    }
}
