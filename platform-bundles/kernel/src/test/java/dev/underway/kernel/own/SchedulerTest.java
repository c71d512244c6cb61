package dev.underway.kernel.own;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.Registration;
import dev.underway.api.Scope;
import dev.underway.api.Ticks;
import dev.underway.kernel.guard.Owner;
import dev.underway.kernel.log.Journal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SchedulerTest {
    @Property(seed = "1", tries = 100)
    void tasksRunWhenDueInTheOrderOfRegistrationWhateverIsCancelled(@ForAll Random random) throws IOException {
        try (Journal journal = new Journal(Path.of("target", "scheduler-log"), line -> {})) {
            Machinery machinery = Machinery.around(journal);
            Scope scope = new Lifetime(machinery, Owner.ofPlatform("game", "1")).scope();
            List<String> ran = new ArrayList<>();
            List<Registration> tasks = new ArrayList<>();
            Map<Integer, Integer> periods = new TreeMap<>();
            for (int index = 0; index < 40; index++) {
                String name = "task " + index;
                periods.put(index, 1 + random.nextInt(9));
                tasks.add(scope.every(Ticks.of(periods.get(index)), () -> ran.add(name)));
            }
            for (int tick = 1; tick <= 30; tick++) {
                int now = tick;
                ran.clear();
                machinery.scheduler().tick();
                assertThat(ran)
                        .isEqualTo(periods.keySet().stream()
                                .filter(index -> now % periods.get(index) == 0)
                                .map(index -> "task " + index)
                                .toList());
                int cancelled = random.nextInt(tasks.size());
                tasks.get(cancelled).cancel();
                periods.remove(cancelled);
            }
        }
    }
}
