package dev.underway.itests.swap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.mods.Change;
import dev.underway.api.mods.Outcome;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.Sample;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.junit.Test;

/** Seeded random changes while the game ticks, against {@link Model}. Other seeds: {@code -Dunderway.seed=N}. */
public class RandomChangesIT extends OnFelix {
    private static final List<String> MODS = List.of("kelp", "reef", "sonar");
    private static final List<String> GOOD = List.of("1.0.0", "1.1.0");
    private static final int STEPS = 300;

    private final Model model = new Model(Map.of("reef", "sonar"));
    private final Map<String, Path> jars = new HashMap<>();
    private final Map<String, List<Path>> broken = new HashMap<>();
    private final Set<String> outcomes = new HashSet<>();

    private Path build(String mod, String version, UnaryOperator<Sample> flaw) {
        Sample sample = flaw.apply(Sample.of(mod, version).eachTick("trace(\"" + mod + " " + version + "\");"));
        return rig.build(
                switch (mod) {
                    case "sonar" -> sample.jar().exported();
                    case "reef" ->
                        sample.member("public mod.sonar.Main sonar;").jar().against(jars.get("sonar 1.0.0"));
                    default -> sample.jar();
                });
    }

    @Test
    public void thePlatformAgreesWithTheModelOnEveryTick() {
        for (String mod : List.of("sonar", "reef", "kelp")) {
            GOOD.forEach(version -> jars.put(mod + " " + version, build(mod, version, sample -> sample)));
            broken.put(
                    mod,
                    List.of(
                            build(mod, "1.8.0", sample -> sample.activate("fail(\"staging\");")),
                            build(
                                    mod,
                                    "1.9.0",
                                    sample -> sample.onStart("count.set(new Count(-1)); fail(\"commit\");"))));
        }
        long seed = Long.getLong("underway.seed", 20_261_221);
        Random random = new Random(seed);
        for (int step = 0; step < STEPS; step++) {
            try {
                step(random);
            } catch (AssertionError failure) {
                List<Outcome> history = rig.mods().history();
                throw new AssertionError(
                        "Seed " + seed + ", step " + step + ": "
                                + history.get(history.size() - 1).message(),
                        failure);
            }
        }
        assertThat(outcomes).as("each kind of change was both done and refused").hasSize(10);
        assertThat(rig.mods().leaks()).isEmpty();
        restart();
        assertListing();
    }

    private void step(Random random) {
        String mod = pick(random, MODS);
        String other = pick(random, MODS);
        switch (random.nextInt(10)) {
            case 0 -> play(Change.remove(mod), () -> model.remove(mod));
            case 1 -> play(Change.disable(mod), () -> model.disable(mod));
            case 2 -> play(Change.enable(mod), () -> model.enable(mod));
            case 3, 4 -> play(Change.rollback(mod), () -> model.rollBack(mod));
            case 5, 6 -> play(Change.install(jars.get(other + " 1.1.0"), pick(random, broken.get(mod))), () -> false);
            default -> {
                Map<String, String> wanted = new TreeMap<>(Map.of(mod, pick(random, GOOD)));
                wanted.put(other, pick(random, GOOD));
                Path[] files = wanted.keySet().stream()
                        .map(id -> jars.get(id + " " + wanted.get(id)))
                        .toArray(Path[]::new);
                play(Change.install(files), () -> model.install(wanted));
            }
        }
    }

    /** Every tick must see the whole set from before the change or the whole set from after it, and never go back. */
    private void play(Change change, BooleanSupplier inModel) {
        List<String> before = model.running();
        Boolean[] expected = {null};
        CompletableFuture<Outcome> result = rig.mods().submit(change);
        Rig.await(() -> {
            boolean over = result.isDone();
            rig.tick(1);
            List<String> ticked = rig.traces();
            if (expected[0] == null && (over || !ticked.equals(before))) {
                expected[0] = inModel.getAsBoolean();
            }
            model.tick();
            assertThat(ticked).isEqualTo(model.running());
            assertThat(rig.casts()).isEqualTo(model.casts());
            return over;
        });
        assertThat(result.join().done()).isEqualTo(expected[0]);
        outcomes.add(result.join().action() + result.join().done());
        assertListing();
    }

    private void assertListing() {
        assertThat(rig.mods().list())
                .extracting(info -> info.id() + " " + info.version() + " " + info.state())
                .isEqualTo(model.listing());
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
