package dev.underway.kernel.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettlingTest {
    private static final Path REEF = Path.of("reef");
    private static final Path JAR = Path.of("kelp.jar");

    private final Map<Path, Map<String, String>> items = new HashMap<>(Map.of(REEF, Map.of("a", "1", "b", "1")));
    private boolean cutShort;
    private final Settling settling = new Settling(new Survey(Map.copyOf(items)), item -> cutShort);

    private boolean at(long time) {
        return settling.observe(new Survey(Map.copyOf(items)), time);
    }

    private boolean at(long time, Path item, Map<String, String> files) {
        items.put(item, files);
        return at(time);
    }

    @Test
    void aSaveIsTakenAlmostAtOnceAndOnlyOnce() {
        assertThat(at(0, REEF, Map.of("a", "2", "b", "1"))).isFalse();
        assertThat(at(Settling.AFTER_SAVE)).isTrue();
        assertThat(at(10_000)).isFalse();
    }

    @Test
    void aBurstOverSeveralItemsIsOneChange() {
        at(0, JAR, Map.of("", "1"));
        assertThat(at(300, REEF, Map.of("a", "2", "b", "2"))).isFalse();
        assertThat(at(299 + Settling.AFTER_COPY)).isFalse();
        assertThat(at(300 + Settling.AFTER_COPY)).isTrue();
        assertThat(settling.waiting()).isFalse();
    }

    @Test
    void aStalledCopyHoldsUpNothingElseAndIsReportedInTheEnd() {
        cutShort = true;
        at(0, JAR, Map.of("", "1"));
        at(1_000, REEF, Map.of("a", "2", "b", "1"));
        assertThat(at(1_100)).isTrue();
        assertThat(settling.unsettled()).containsExactly(JAR);
        assertThat(at(Settling.AFTER_STALL - 1)).isFalse();
        assertThat(at(Settling.AFTER_STALL)).isTrue();
    }

    @Test
    void anItemThatNeverRestsHoldsUpTheOthersOnlyForAWhile() {
        at(0, JAR, Map.of("", "1"));
        for (long time = 100; time < Settling.LONGEST_BURST; time += 100) {
            assertThat(at(time, REEF, Map.of("log", "" + time))).isFalse();
        }
        assertThat(at(Settling.LONGEST_BURST, REEF, Map.of("log", "more"))).isTrue();
        assertThat(settling.unsettled()).containsExactly(REEF);
    }
}
