package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import dev.underway.fixtures.GameProcess;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The game running in real time, played with keyboard and mouse. */
@ExtendWith(Chromium.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PlayIT {
    private static final int LASER = 0xFF6BD5;

    @TempDir
    static Path folder;

    private static Console game;

    @BeforeAll
    static void start() {
        game = Console.start(folder);
    }

    @AfterAll
    static void stop() {
        game.close();
    }

    @Test
    void aHeldDrillBecomesALaserAndRollsBackWithNothingLost(Browser browser) {
        try (Tab tab = new Tab(browser, game)) {
            drillForOre(tab);
            JsonNode before = game.state("/vehicle");
            assertThat(tab.pixels(LASER)).isZero();
            tab.takeUpdates();

            game.install(Console.example("drill-arm-2"));
            tab.awaitText("#notices .swapped", "drill-arm 1.0.0 was swapped for 2.0.0.");
            tab.awaitText("#arms [data-state=held]", "Laser drill");
            tab.await(() -> tab.pixels(LASER) > 50);

            game.run("mod:rollback drill-arm");
            tab.awaitText("#notices .rolled-back", "drill-arm 2.0.0 was rolled back to 1.0.0.");
            tab.await(() -> tab.pixels(LASER) == 0);

            List<JsonNode> frames = tab.takeUpdates().stream()
                    .map(update -> update.get("frame"))
                    .toList();
            assertThat(frames).hasSizeGreaterThan(2).allSatisfy(frame -> {
                assertThat(frame.at("/dashboard/id")).isEqualTo(before.get("id"));
                assertThat(frame.at("/dashboard/arms/0")).isEqualTo(before.at("/arms/0"));
                assertThat(frame.at("/dashboard/cargo/trench:copper").asInt())
                        .isGreaterThanOrEqualTo(
                                before.at("/cargo/trench:copper").asInt());
            });
        }
    }

    /** Last, because the fault's log lines may come at any time, and other tests take those for errors. */
    @Test
    @Order(Integer.MAX_VALUE)
    void aVersionThatThrowsIsRolledBackByItselfWithANotice(Browser browser) {
        Path broken = Console.mod(folder, "torpedo-arm", "1.1.0", """
                @Component public class Dud implements Arm {
                    public UpgradeSpec spec() { return UpgradeSpec.of("torpedo", "Dud", "Jams."); }
                    public Use held(Hand hand) { throw new IllegalStateException("jammed"); }
                }""");
        try (Tab tab = new Tab(browser, game)) {
            game.run("trench:press right-arm");
            game.process().run("mod:install " + GameProcess.quote(broken));

            tab.awaitText("#notices .rolled-back", "torpedo-arm");
            tab.awaitText("#arms", "Torpedo");
            game.process().awaitErr("jammed");
        }
    }

    @Test
    void aModsWordsAreNeverMarkup(Browser browser) {
        String markup = "<img src=x>";
        game.install(Console.mod(folder, "loud", "1.0.0", """
                @Component public class Loud implements SelectableUpgrade {
                    public UpgradeSpec spec() { return UpgradeSpec.of("loud", "MARKUP", "MARKUP").icon("MARKUP"); }
                    @Reference Mod mod;
                    public Use used(Mount mount) {
                        mod.publish(new Notice(Notice.Type.STARTED, "loud", "MARKUP"));
                        return Use.DONE;
                    }
                }""".replace("MARKUP", markup)));
        try (Tab tab = new Tab(browser, game)) {
            tab.page.keyboard().press("f");
            tab.page.selectOption("select[name='6']", "loud:loud");
            tab.awaitText("#garage small", markup);
            tab.awaitText("#slots .name", markup);

            game.run("trench:press 6");
            tab.awaitText("#notices", markup);
            assertThat(tab.page.locator("img").count()).isZero();
        }
    }

    @Test
    void losingTheFocusLetsGoOfAllButALockedArmAndClosingThePageOfThatToo(Browser browser) {
        try (Tab watcher = new Tab(browser, game)) {
            try (Tab pilot = new Tab(browser, game)) {
                pilot.page.mouse().move(Tab.WIDTH / 2.0, 100);
                pilot.page.keyboard().press("q");
                pilot.page.keyboard().down("2");
                watcher.awaitText("#slots [data-state=held]", "Shockwave");

                pilot.page.evaluate("dispatchEvent(new Event('blur'))");
                watcher.awaitText("#slots :not([data-state=held]) > .name", "Shockwave");
                assertThat(game.state("/vehicle/arms/0/held").asBoolean()).isTrue();
            }
            watcher.awaitText("#arms [data-state=ready]", "Drill");
        }
    }

    @Test
    void onlyTheGamesOwnPageCanOpenItsSocket(Browser browser) throws IOException {
        String connect = """
                (host) => new Promise((done) => {
                  const socket = new WebSocket(`ws://${host}/socket`);
                  socket.onmessage = () => done("served");
                  socket.onclose = () => done("refused");
                })""";
        String host = game.process().page().getAuthority();
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getAllByName("127.0.0.1")[0], 0), 0);
        other.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        other.start();
        try (Page page = browser.newPage()) {
            page.navigate("http://127.0.0.1:" + other.getAddress().getPort());
            assertThat(page.evaluate(connect, host)).isEqualTo("refused");

            page.navigate(game.process().page().toString());
            assertThat(page.evaluate(connect, host)).isEqualTo("served");
        } finally {
            other.stop(0);
        }
    }

    /** Steers west along the shelf with the drill held, until there is copper aboard. The drill stays held. */
    private static void drillForOre(Tab tab) {
        tab.page.mouse().move(100, Tab.HEIGHT / 2.0);
        tab.page.mouse().down();
        tab.page.keyboard().down("a");
        tab.awaitText("#cargo", "Copper");
        tab.page.keyboard().up("a");
        tab.awaitText("#arms [data-state=held]", "Drill");
    }
}
