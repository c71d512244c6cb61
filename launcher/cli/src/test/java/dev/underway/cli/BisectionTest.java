package dev.underway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BisectionTest {
    private final List<Set<String>> tried = new ArrayList<>();
    private final Map<String, Set<String>> needs = new TreeMap<>(Map.of("base", Set.of("base")));

    @Test
    void aPairAmongAThousandTakesFewTrials() {
        IntStream.range(0, 1_000).forEach(number -> mod("m" + number));

        assertThat(search(mods -> mods.containsAll(Set.of("m17", "m803")))).contains(Set.of("m17", "m803"));
        assertThat(tried).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(25);
    }

    @Test
    void aLibraryIsBlamedAndNotTheModThatNeedsIt() {
        mod("zlib");
        mod("app", "zlib");

        assertThat(search(mods -> mods.contains("zlib"))).contains(Set.of("zlib"));
        assertThat(search(mods -> mods.contains("app"))).contains(Set.of("app"));
    }

    @Test
    void aCommandThatNeverOrAlwaysFailsBlamesNobody() {
        mod("reef");

        assertThat(search(mods -> false)).isEmpty();
        assertThat(search(mods -> true)).contains(Set.of());
    }

    @Test
    void aKeptModIsInEveryTrial() {
        List.of("kelp", "reef", "sonar").forEach(this::mod);

        assertThat(search(mods -> mods.contains("kelp") || !mods.contains("sonar"), "sonar"))
                .contains(Set.of("kelp"));
    }

    @Test
    void withAnyGraphAndAnyAnswersTheResultFailsAndHasNoModToSpare() {
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            needs.keySet().retainAll(Set.of("base"));
            tried.clear();
            for (int number = random.nextInt(12); number >= 0; number--) {
                mod(
                        "m" + number,
                        needs.keySet().stream()
                                .filter(other -> random.nextInt(5) == 0)
                                .toArray(String[]::new));
            }
            Map<Set<String>, Boolean> answers = new HashMap<>(Map.of(Set.copyOf(needs.keySet()), true));
            Predicate<Set<String>> fails = mods -> answers.computeIfAbsent(mods, unused -> random.nextInt(4) == 0);

            Set<String> found = search(fails).orElseThrow();

            assertThat(fails).accepts(closure(found.stream()));
            found.forEach(spare ->
                    assertThat(fails).rejects(closure(found.stream().filter(mod -> !mod.equals(spare)))));
            assertThat(tried).doesNotHaveDuplicates().allMatch(mods -> mods.equals(closure(mods.stream())));
        }
    }

    private void mod(String id, String... dependencies) {
        Set<String> all = closure(Stream.of(dependencies));
        all.add(id);
        needs.put(id, all);
    }

    private Set<String> closure(Stream<String> mods) {
        Set<String> all = new TreeSet<>(Set.of("base"));
        mods.forEach(mod -> all.addAll(needs.get(mod)));
        return all;
    }

    private Optional<Set<String>> search(Predicate<Set<String>> fails, String... kept) {
        return new Bisection(needs, List.of(kept), mods -> tried.add(mods) && fails.test(mods)).culprits();
    }
}
