package dev.underway.trench.engine.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.trench.api.DiveEnded;
import dev.underway.trench.engine.view.Chart;
import dev.underway.trench.engine.view.DiveState;
import dev.underway.trench.engine.view.Frame;
import dev.underway.trench.engine.view.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ViewerTest {
    private static final Scene.Bulletin OLD = new Scene.Bulletin(1, "started", "old news");
    private static final Scene.Bulletin NEW = new Scene.Bulletin(2, "swapped", "fresh news");

    private final Page page = new Page();
    private final Viewer viewer = new Viewer(page::offer, new Json());

    @Test
    void aNewPageGetsTheWholeWorldButNoOldNews() {
        viewer.show(scene(List.of("##", "A#"), OLD));
        assertThat(page.last)
                .contains("\"chart\"", "\"rows\":{\"0\":\"##\",\"1\":\"A#\"}")
                .doesNotContain(OLD.text());
    }

    @Test
    void whatASlowPageMissedComesWithTheNextSceneAndOnlyOnce() {
        viewer.show(scene(List.of("##", "A#"), OLD));
        Scene later = scene(List.of("##", " #"), OLD, NEW);
        page.busy = true;
        viewer.show(later);
        page.busy = false;

        viewer.show(later);
        assertThat(page.last).contains("\"rows\":{\"1\":\" #\"}", NEW.text()).doesNotContain("chart", OLD.text());

        viewer.show(later);
        assertThat(page.last).contains("\"rows\":{}", "\"bulletins\":[]");
        assertThat(Viewer.isWhole(page.last)).isFalse();
        viewer.startAgain();
        viewer.show(later);
        assertThat(Viewer.isWhole(page.last)).isTrue();
    }

    private static Scene scene(List<String> rows, Scene.Bulletin... bulletins) {
        return new Scene(
                new Chart(2, List.of(), Map.of(), Map.of(), List.of(), List.of(), Map.of(), Map.of(), Map.of()),
                rows,
                new Frame(
                        0,
                        false,
                        new DiveState(1, 0, DiveEnded.Ending.GOES_ON, null, null),
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()),
                Optional.empty(),
                List.of(bulletins));
    }

    private static final class Page {
        private String last = "";
        private boolean busy;

        boolean offer(String message) {
            if (!busy) {
                last = message;
            }
            return !busy;
        }
    }
}
