package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A page that is open while a save is loaded. */
@ExtendWith(Chromium.class)
class LoadIT {

    @Test
    void theOpenPageFollowsALoadBackInTimeAndToAnotherVehicle(Browser browser, @TempDir Path folder) {
        try (Console game = Console.start(folder, "--paused", "--seed", "7");
                Tab tab = new Tab(browser, game)) {
            game.run("game:step 30", "save:write calm");
            tab.catchUp(game);
            Map<String, String> saved = rows(new HashMap<>(), tab);

            game.run("trench:steer -1 0.5", "trench:aim -9 3", "trench:press left-arm", "game:step 900");
            game.run("spawn trench:bastion", "game:step 1");
            tab.awaitText("#vehicle", "Bastion");
            tab.catchUp(game);
            Map<String, String> dug = rows(saved, tab);
            assertThat(dug).isNotEqualTo(saved);

            game.run("save:load calm");
            tab.awaitText("#vehicle", "Scout");
            tab.awaitText("#notices", "A save was loaded.");
            tab.catchUp(game);
            assertThat(tab.page.textContent("#tick")).isEqualTo("30 (paused)");
            assertThat(rows(dug, tab)).isEqualTo(saved);
        }
    }

    /** The terrain as the page has been told of it. */
    private static Map<String, String> rows(Map<String, String> before, Tab tab) {
        Map<String, String> rows = new HashMap<>(before);
        tab.takeUpdates()
                .forEach(update -> update.get("rows")
                        .properties()
                        .forEach(row -> rows.put(row.getKey(), row.getValue().asText())));
        return rows;
    }
}
