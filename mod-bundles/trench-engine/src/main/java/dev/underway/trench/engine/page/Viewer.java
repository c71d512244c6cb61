package dev.underway.trench.engine.page;

import dev.underway.trench.engine.menu.Menu;
import dev.underway.trench.engine.view.Chart;
import dev.underway.trench.engine.view.Frame;
import dev.underway.trench.engine.view.Json;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one page has been sent. Scenes that a slow page has no time for are skipped, and the next makes up for them. */
final class Viewer {
    private final AtomicBoolean again = new AtomicBoolean();
    private final Predicate<String> page;
    private final Json json;
    private @Nullable Scene sent;

    /** The page says whether it had room for a message. */
    Viewer(Predicate<String> page, Json json) {
        this.page = page;
        this.json = json;
    }

    /** Whether a message builds on no earlier one. */
    static boolean isWhole(String message) {
        return message.startsWith("{\"whole\":true");
    }

    /** Any thread. */
    void startAgain() {
        again.set(true);
    }

    void show(Scene scene) {
        if (again.getAndSet(false)) {
            sent = null;
        }
        if (page.test(json.write(sent == null ? whole(scene) : changes(sent, scene)))) {
            sent = scene;
        }
    }

    /** A new page is not told of what happened before it came. */
    private static Update whole(Scene scene) {
        return new Update(
                true, scene.chart(), changedRows(List.of(), scene.rows()), scene.frame(), menu(scene), List.of());
    }

    private static Update changes(Scene last, Scene scene) {
        return new Update(
                false,
                scene.chart().equals(last.chart()) ? null : scene.chart(),
                changedRows(last.rows(), scene.rows()),
                scene.frame(),
                scene.opened().equals(last.opened()) ? null : menu(scene),
                scene.bulletins().stream()
                        .filter(bulletin -> !last.bulletins().contains(bulletin))
                        .toList());
    }

    private static @Nullable Menu menu(Scene scene) {
        return scene.opened().map(Scene.Opened::menu).orElse(null);
    }

    private static Map<Integer, String> changedRows(List<String> before, List<String> now) {
        return IntStream.range(0, now.size())
                .filter(row -> row >= before.size() || !before.get(row).equals(now.get(row)))
                .boxed()
                .collect(Collectors.toMap(row -> row, now::get));
    }

    /** One message to the page. */
    record Update(
            boolean whole,
            @Nullable Chart chart,
            Map<Integer, String> rows,
            Frame frame,
            @Nullable Menu menu,
            List<Scene.Bulletin> bulletins) {}
}
