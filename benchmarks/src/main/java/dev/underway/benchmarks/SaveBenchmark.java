package dev.underway.benchmarks;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.Stat;
import dev.underway.api.entity.Stats;
import dev.underway.api.host.Platform;
import dev.underway.api.save.SaveFile;
import dev.underway.api.save.Saves;
import dev.underway.api.state.Data;
import dev.underway.embed.Feature;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModJar;
import dev.underway.kit.module.Layout;
import dev.underway.kit.module.Modules;
import dev.underway.kit.mutator.Mutators;
import dev.underway.kit.upgrade.Upgrades;
import dev.underway.kit.upgrade.VehicleKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Saves and loads worlds of two sizes in turn, through their files, and compares the time for each entity. */
final class SaveBenchmark {
    private static final int SMALL = 10_000;
    private static final int LARGE = 100_000;
    private static final int BLOCKS = 8;
    private static final int WARM_ROUNDS = 3;
    private static final int ROUNDS = 7;

    /** Ten times the entities, and a fifth more for the noise and for caches that the large world outgrows. */
    private static final double LINEAR = 12;

    private static final Id BOAT = Id.of("game:boat");
    private static final Id BLOCK = Id.of("game:block");
    private static final Stat SPEED = Stat.of("game:speed", 0);
    private static final String KIT = "import dev.underway.kit.mutator.*; import dev.underway.kit.upgrade.*;";
    private static final String FIN = KIT + """
            @Component public class Fin implements Upgrade {
                public UpgradeSpec spec() { return UpgradeSpec.of("fin", "Fin", "Faster."); }
                public void added(Mount mount) {
                    mount.layer(mount.vehicle().stats(), (base, now) -> now.plus(Stat.of("game:speed", 0), 1));
                }
            }""";
    private static final String WAX = KIT + """
            @Component public class Wax implements StatMutator<NoData> {
                public record Wear(Optional<Entity> carrier, double amount, String label) {}
                @Activate public Wax(@Reference Mod mod) {
                    EntityState<Wear> wear = mod.entityState(StateSpec.of("wear", new Wear(Optional.empty(), 0, "")));
                    mod.on(EntityAdopted.class, event -> {
                        Entity entity = event.entity();
                        wear.set(entity, new Wear(entity.parent(), entity.id() / 7.0, "hull " + entity.id()));
                    });
                }
                public MutatorSpec<NoData> spec() { return MutatorSpec.of("wax").saved(true); }
                public Stats mutate(Stats base, Stats now, NoData none) { return now.plus(Stat.of("game:speed", 0), 2); }
            }""";

    private final Platform platform;
    private final Saves saves;
    private final int size;
    private final List<Long> taking = new ArrayList<>();
    private final List<Long> writing = new ArrayList<>();
    private final List<Long> loading = new ArrayList<>();

    private SaveBenchmark(Underway underway, Path mod, int size) {
        this.platform = underway.platform();
        this.saves = underway.service(Saves.class);
        this.size = size;
        underway.install(mod);
        Upgrades upgrades = underway.service(Upgrades.class);
        Modules modules = underway.service(Modules.class);
        Mutators mutators = underway.service(Mutators.class);
        upgrades.declare(VehicleKind.of(BOAT, "a"));
        for (int count = 0; count < size; count += BLOCKS + 2) {
            Entity boat = platform.entities().adopt(BOAT, null);
            boat.stats().base(Stats.NONE.with(SPEED, 10));
            modules.assemble(new Layout(
                    boat,
                    Stream.generate(() -> platform.entities().adopt(BLOCK, null, boat))
                            .limit(BLOCKS)
                            .toList(),
                    List.of()));
            upgrades.vehicle(boat).mount(Id.of("fleet:fin"));
            mutators.apply(boat, Id.of("fleet:wax"));
        }
    }

    static List<Row> run(Path work) {
        Path mod = ModJar.of("fleet", "1.0.0").source(FIN).source(WAX).build(work);
        try (Underway one = start(work.resolve("save-small"));
                Underway other = start(work.resolve("save-large"))) {
            SaveBenchmark small = new SaveBenchmark(one, mod, SMALL);
            SaveBenchmark large = new SaveBenchmark(other, mod, LARGE);
            for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
                // The same number of entities on each side, so that both pay their share of the collections.
                small.round(LARGE / SMALL, round >= 0);
                large.round(1, round >= 0);
            }
            return List.of(
                    row("savePause", "Game thread's pause for a save", large.taking, small.taking),
                    row("saveScale", "A save, until it is on disk", large.writing, small.writing),
                    row("loadScale", "A load, from the file", large.loading, small.loading));
        }
    }

    private static Underway start(Path home) {
        return Underway.at(home)
                .with(Feature.SAVES, Feature.UPGRADES, Feature.MODULES, Feature.MUTATORS)
                .start();
    }

    private static Row row(String key, String what, List<Long> large, List<Long> small) {
        return Row.times(
                        key,
                        what + ": 100,000 entities, against 10,000",
                        Series.millis(large, 0.5),
                        Series.millis(small, 0.5))
                .atMost(LINEAR);
    }

    private void round(int times, boolean counts) {
        Data before = platform.save();
        long taken = 0;
        long written = 0;
        long loaded = 0;
        System.gc();
        for (int time = 0; time < times; time++) {
            long start = System.nanoTime();
            CompletableFuture<SaveFile> file = saves.write("world");
            taken += System.nanoTime() - start;
            file.join();
            written += System.nanoTime() - start;
        }
        Entity old = platform.entities().all().get(0);
        System.gc();
        for (int time = 0; time < times; time++) {
            long start = System.nanoTime();
            saves.load("world", 0);
            loaded += System.nanoTime() - start;
        }
        List<Entity> all = platform.entities().all();
        long fitted = all.stream().filter(entity -> entity.get(SPEED) == 13).count();
        if (old.alive()
                || all.size() != size
                || fitted != size / (BLOCKS + 2)
                || !platform.save().equals(before)) {
            throw new IllegalStateException("The world of " + size + " entities did not come back as it was saved.");
        }
        if (counts) {
            taking.add(taken / times);
            writing.add(written / times);
            loading.add(loaded / times);
        }
    }
}
