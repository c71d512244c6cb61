package dev.underway.itests.patch;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.arena.Fighter;
import com.example.arena.Prose;
import dev.underway.api.mods.Change;
import dev.underway.fixtures.Rig;
import dev.underway.internal.PatchedMethod;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Many mods on one method. */
class TogetherIT extends InArena {
    private Path appender(String id, int version, String order) {
        return mod(id, version, "Patches, Content", """
            public Spec<?> spec() { return Spec.named("p")%s; }
            @Before(type = Prose.class, method = "tell") void before(Ref.Of<String> story) { story.set(story.get() + "%s"); }
            @After(type = Prose.class, method = "tell") String after(@Result String story) { return story + "%<s"; }""".formatted(order, id + version));
    }

    @Test
    void theOrderIsDeclaredThenPriorityThenIdAndNeverThatOfInstalling() {
        List<Path> mods = new ArrayList<>(List.of(
                appender("a", 1, ""),
                appender("b", 1, ""),
                appender("c", 1, ".priority(5)"),
                appender("d", 1, ".before(\"a\")")));
        for (int round = 0; round < 2; round++) {
            mods.forEach(rig::install);
            assertThat(Prose.tell("")).isEqualTo("c1b1d1a1|c1b1d1a1");
            List.of("a", "b", "c", "d").forEach(id -> rig.done(Change.remove(id)));
            Collections.reverse(mods);
        }
    }

    @Test
    void anyOrderOfPatchingAndUnpatchingGivesTheResultOfTheRemainingSet() {
        Map<String, Path> built = new HashMap<>();
        Map<String, Integer> model = new TreeMap<>();
        Random random = new Random(4);
        for (int step = 0; step < 80; step++) {
            String id = List.of("a", "b", "c", "d").get(random.nextInt(4));
            int version = random.nextInt(4);
            if (version == 3) {
                rig.refused(
                        Change.install(
                                built.computeIfAbsent(
                                        id,
                                        key -> mod(
                                                id,
                                                3,
                                                "@Empty(type = Prose.class, method = \"tell\") void a() {} @Empty(type = Prose.class, method = \"no\") void b() {}"))));
            } else if (version > 0) {
                rig.install(built.computeIfAbsent(
                        id + version, key -> appender(id, version, ".priority(" + version + ")")));
                model.put(id, version);
            } else if (model.remove(id) != null) {
                rig.done(Change.remove(id));
            }
            String marks = model.entrySet().stream()
                    .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                    .map(mod -> mod.getKey() + mod.getValue())
                    .collect(joining());
            assertThat(Prose.tell("")).as("step %d", step).isEqualTo(marks + "|" + marks);
        }
        assertThat(underway.mods().leaks()).isEmpty();
    }

    @Test
    void twoThatReplaceAMethodAreAConflictInWhichTheFirstRuns() throws IOException {
        rig.install(
                mod("b", 1, "@Empty(type = Fighter.class, method = \"damage\") void none() {}"),
                mod("a", 1, "@Instead(type = Fighter.class, method = \"damage\") double seven() { return 7; }"),
                mod("c", 1, "@Before(type = Fighter.class, method = \"damage\") void hear() {}"));
        assertThat(Fighter.damage(1)).isEqualTo(7);
        PatchedMethod method = listed().get(0);
        assertThat(method.method()).isEqualTo("com.example.arena.Fighter.damage(double)");
        assertThat(method.patches())
                .extracting(patch -> patch.kind() + " " + patch.content() + " " + patch.handler())
                .containsExactly("before c:main Main.hear", "instead a:main Main.seven", "empty b:main Main.none");
        assertThat(method.problems())
                .singleElement()
                .asString()
                .contains("Conflict", "Main.seven of a and Main.none of b");
        rig.done(Change.remove("a"));
        assertThat(Fighter.damage(1)).isZero();
        assertThat(listed().get(0).problems()).isEmpty();
        assertThat(log()).contains("Conflict");
    }

    @Test
    void otherThreadsGetOnlyWholeResultsWhileAMethodIsPatchedAndUnpatched() {
        List<Path> versions = IntStream.of(1, 2)
                .mapToObj(version -> mod(
                        "lab",
                        version,
                        "@After(type = Fighter.class, method = \"damage\") double more(@Result double damage) { return damage + "
                                + version + "; }"))
                .toList();
        Set<Double> seen = ConcurrentHashMap.newKeySet();
        AtomicBoolean running = new AtomicBoolean(true);
        List<CompletableFuture<Void>> callers = Stream.generate(() -> CompletableFuture.runAsync(
                        () -> {
                            while (running.get()) {
                                seen.add(Fighter.damage(1));
                                LockSupport.parkNanos(1_000);
                            }
                        },
                        work -> new Thread(work).start()))
                .limit(2)
                .toList();
        try {
            for (int step = 0; step < 24; step++) {
                rig.done(step % 3 == 2 ? Change.remove("lab") : Change.install(versions.get(step % 3)));
                double expected = 4 + (step + 1) % 3;
                Rig.await(() -> seen.remove(expected));
            }
        } finally {
            running.set(false);
        }
        callers.forEach(CompletableFuture::join);
        assertThat(seen).isSubsetOf(4.0, 5.0, 6.0);
        assertThat(underway.mods().leaks()).isEmpty();
    }
}
