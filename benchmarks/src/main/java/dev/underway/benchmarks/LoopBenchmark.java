package dev.underway.benchmarks;

import dev.underway.api.content.Extension;
import dev.underway.api.mods.ModState;
import dev.underway.embed.Underway;
import dev.underway.fixtures.ModJar;
import dev.underway.fixtures.game.Notes;
import dev.underway.fixtures.game.Spell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginManager;

/** Times hot loops in a mod, with the checkpoints that Underway weaves in, and as a PF4J plugin, which has none. */
final class LoopBenchmark {
    private static final int WARM_UP = 400;
    private static final int ROUNDS = 1_000;
    private static final String MOD = """
            @Component
            public class Loop implements Spell {
                record Point(int x, int y) { Point plus(Point other) { return new Point(x + other.x, y ^ other.y); } }
                private final int[] cells = new Random(1).ints(4_096).toArray();
                private final List<Point> points = Arrays.stream(cells).mapToObj(n -> new Point(n, n >> 7)).toList();
                public String cast() {
                    while (Notes.has("spin")) {}
                    long total = 0;
                    for (int pass = 0; pass < 200; pass++) total += work(pass);
                    return Long.toString(total);
                }
                private int work(int seed) { %s }
            }""";

    private LoopBenchmark() {}

    static List<Row> run(Path work) {
        return List.of(
                measure(work, "guardArray", "Guarded hot loop over an array, median", """
                        int sum = 0;
                        for (int i = 0; i < cells.length; i++) sum += cells[i] * seed;
                        return sum;"""),
                measure(work, "guardCalls", "Guarded hot loop of small calls, median", """
                        int sum = 0;
                        Point offset = new Point(seed, seed);
                        for (Point point : points) sum = 31 * sum + point.plus(offset).x() + point.y();
                        return sum;"""));
    }

    private static Row measure(Path work, String key, String what, String loop) {
        Path jar = ModJar.of("loop", "1.0.0")
                .source(MOD.formatted(loop))
                .header("Plugin-Id", "loop")
                .header("Plugin-Version", "1.0.0")
                .header("-includeresource", "META-INF/extensions.idx;literal=mod.loop.Loop")
                .build(work);
        PluginManager plugins = new JarPluginManager(work);
        try (Underway underway = UnderwaySide.start(work.resolve(key))) {
            underway.install(jar);
            Extension<Spell> mod = underway.extensionPoint(Spell.class).all().get(0);
            plugins.startPlugin(plugins.loadPlugin(jar));
            Spell plugin = plugins.getExtensions(Spell.class, "loop").get(0);

            String answer = plugin.cast();
            List<Long> guarded = new ArrayList<>();
            List<Long> plain = new ArrayList<>();
            for (int round = 0; round < WARM_UP + ROUNDS; round++) {
                guarded.add(time(() -> mod.call(Spell::cast, "none"), answer));
                plain.add(time(plugin::cast, answer));
            }
            requireGuarded(underway, mod);
            return Row.times(key, what, median(guarded), median(plain)).atMost(1.1);
        } finally {
            plugins.unloadPlugins();
        }
    }

    private static long time(Supplier<String> cast, String expected) {
        long start = System.nanoTime();
        String answer = cast.get();
        long nanos = System.nanoTime() - start;
        if (!answer.equals(expected)) {
            throw new IllegalStateException("The loop gave " + answer + " and not " + expected + ".");
        }
        return nanos;
    }

    /** The class that was timed is made to spin, and only its checkpoints can end that. */
    private static void requireGuarded(Underway underway, Extension<Spell> mod) {
        Notes.add("spin");
        mod.run(Spell::cast);
        Notes.take();
        underway.mods().settle();
        if (underway.mods().find("loop").orElseThrow().state() != ModState.SUSPENDED) {
            throw new IllegalStateException("The mod that was timed was not suspended when it spun.");
        }
    }

    private static double median(List<Long> nanos) {
        return Series.millis(nanos.subList(WARM_UP, nanos.size()), 0.5);
    }
}
