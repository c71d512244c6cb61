package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import dev.underway.fixtures.Certificates;
import dev.underway.fixtures.GameProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** One game of Trench on a server with TLS and a password: Ann plays in a browser, and Bob with a peer and its page. */
@ExtendWith(Chromium.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CoopIT {
    private static final int LASER = 0xFF6BD5;

    /** Sets about the vehicle of whoever leaves. */
    private static final String VANDAL = """
        @Component public class Vandal {
          @Activate public Vandal(@Reference Mod mod, @Reference Sea sea) {
            mod.on(dev.underway.api.net.Left.class, left -> left.player().entity().ifPresent(vehicle ->
              mod.after(Ticks.of(1), () -> {
                double hull = vehicle.get(Trench.HULL);
                sea.hurt(vehicle, 5);
                boolean unhurt = vehicle.get(Trench.HULL) == hull;
                vehicle.set(Trench.HULL, 0);
                mod.after(Ticks.of(2), () -> {
                  mod.log().info("Away: unhurt " + unhurt + ", towed " + (vehicle.get(Trench.HULL) == vehicle.get(Trench.MAX_HULL)));
                  vehicle.set(Trench.HULL, hull);
                });
              })));
          }
        }""";

    private Path folder;
    private GameProcess server;
    private GameProcess peer;
    private Tab ann;
    private Tab bob;

    @BeforeAll
    void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Certificates.forLoopback(folder.resolve("server"));
        // Tiefsee and Kraken77, hashed with one round to save time.
        Files.writeString(folder.resolve("server/server.yaml"), """
            password: pbkdf2-sha256:1:BR7qXZkFQ5yzamdGgLBB4g:l37uqsOcTaqsRyAP_U424HFJYIK9TQ0e1wKFHJZVwZw
            admin-password: pbkdf2-sha256:1:tlzfbijlv1MjG8Kxf3Jjzg:ifMkzMCPX4sMx7aPIscliusVofQPRQr9BybntrPWsWM
            local-player: false
            tls-certificate: certificate.pem
            tls-key: key.pem
            """);
        Files.writeString(folder.resolve("password.txt"), "\uFEFFTiefsee\r\n");
        server = GameProcess.start(
                folder.resolve("server"),
                "--mods",
                GameProcess.distribution().resolve("game/examples/horn").toString());
        peer = GameProcess.start(GameProcess.command(
                "join",
                address(),
                "--name",
                "Bob",
                "--home",
                folder.resolve("bob").toString(),
                "--script",
                "-",
                "--password-file",
                folder.resolve("password.txt").toString(),
                "--trust",
                folder.resolve("server/certificate.pem").toString()));
    }

    @AfterAll
    void stop() {
        peer.close();
        server.close();
    }

    private String address() {
        return server.page().getAuthority();
    }

    private static void join(Tab tab, String name, String password) {
        tab.page.fill("#door-name", name);
        tab.page.fill("#door-password", password);
        tab.page.click("#door button");
    }

    private static void say(Tab tab, String line) {
        tab.page.keyboard().press("t");
        tab.page.fill("#say", line);
        tab.page.keyboard().press("Enter");
    }

    /** How deep a page shows the other player to be. */
    private static int othersDepth(Tab tab) {
        return Integer.parseInt(tab.page.textContent("#crew span").replaceFirst(" .*", ""));
    }

    private JsonNode peersView(String pointer) {
        return Console.parse(peer.run("game:state --json").out()).at(pointer);
    }

    @Test
    @Order(1)
    void aPeerRunsTheServersModsOnlyOnceItsPlayerHasAccepted() {
        peer.awaitErr("run horn 1.0.0 \\(\\d+ KB to fetch");
        assertThat(peer.run("accept 2").err()).contains("The open question is 1");
        assertThat(peer.run("mod:list").out()).doesNotContain("horn");
        assertThat(peer.run("accept 1 all").out()).contains("Accepted");
        server.awaitErr("Bob has joined");
        assertThat(peer.run("mod:list").out()).contains("horn");
    }

    @Test
    @Order(2)
    void aBrowserIsToldWhyItIsRefusedAndThenPlays(Browser browser) {
        ann = new Tab(browser, server.page());
        join(ann, "Ann", "Flachsee");
        ann.awaitText("#door[open]", "The password is wrong.");
        join(ann, "bob", "Tiefsee");
        ann.awaitText("#door[open]", "belongs to another player");
        join(ann, "Ann", "Tiefsee");
        ann.closeMenu();
        bob = new Tab(browser, peer.page());
        bob.closeMenu();
        ann.awaitText("#crew", "Bob");
        bob.awaitText("#crew", "Ann");
        assertThat(server.run("who").out()).isEqualToIgnoringWhitespace("Bob (player) Ann (player)");
    }

    @Test
    @Order(3)
    void eachSeesTheOtherMove() {
        int start = othersDepth(ann);
        bob.page.keyboard().down("s");
        ann.await(() -> othersDepth(ann) > start + 3);
        bob.page.keyboard().up("s");
        ann.page.keyboard().down("s");
        bob.await(() -> othersDepth(bob) > start + 3);
        ann.page.keyboard().up("s");
        bob.await(() -> peersView("/players/1/position/y").asDouble() > start + 3);
        assertThat(peersView("/players/1").toString()).contains("Ann", "trench:scout", "drill-arm:drill", "hull");
    }

    @Test
    @Order(4)
    void chatStaysTextAndAKeyAtThePeerMakesARemoteCall() {
        say(ann, "<img src=x> wasd");
        bob.awaitText("#lines .chat", "Ann<img src=x> wasd");
        peer.run("say Grüße");
        ann.awaitText("#lines .chat", "BobGrüße");
        assertThat(bob.page.locator("#lines img").count()).isZero();
        bob.page.keyboard().press("n");
        peer.awaitErr("A horn sounds from a scout");
        ann.photograph("coop");
    }

    @Test
    @Order(5)
    void aSwapReachesThePeerAndBothPagesWithNobodyDisconnected() {
        peer.run("trench:press left-arm");
        bob.awaitText("#arms [data-state=held]", "Drill");
        assertThat(ann.pixels(LASER)).isZero();
        assertThat(server.run("mod:install " + GameProcess.quote(Console.example("drill-arm-2")))
                        .out())
                .contains("was swapped for 2.0.0");
        peer.awaitErr("drill-arm.*2\\.0\\.0");
        bob.awaitText("#arms [data-state=held]", "Laser drill");
        ann.await(() -> ann.pixels(LASER) > 20);
        bob.await(() -> peer.run("mod:info drill-arm").out().contains("drill-arm 2.0.0"));
        peer.run("trench:release left-arm");
        assertThat(ann.page.textContent("#lines")).doesNotContain("has left");
    }

    @Test
    @Order(6)
    void commandsGoByLevelAndAKickedPlayerCanComeBackToTheirVehicle() throws IOException {
        say(bob, "/kick Ann");
        bob.awaitText("#lines .note", "needs the level moderator");
        say(bob, "/login Kraken77");
        bob.awaitText("#lines .note", "You are an admin");
        ann.page.keyboard().press("v");
        ann.awaitText("#vehicle", "Bastion");
        server.run("mod:install " + GameProcess.quote(Console.mod(folder, "vandal", "1.0.0", VANDAL)));
        say(bob, "/kick Ann Too slow");
        assertThat(server.awaitErr("Away: .*\\n")).contains("unhurt true, towed false");
        ann.awaitText("#door[open]", "You were kicked. Too slow");
        bob.await(() -> bob.page.isHidden("#crew"));
        ann.page.click("#door button");
        bob.awaitText("#crew", "Ann");
        bob.await(() -> peersView("/players/1/vehicle").asText().equals("trench:bastion"));
        for (String file : List.of("server/logs/underway.log", "bob/logs/underway.log")) {
            assertThat(Files.readString(folder.resolve(file))).doesNotContain("Kraken77", "Tiefsee", "Flachsee");
        }
    }

    @Test
    @Order(7)
    void bothComeBackByThemselvesWhenTheServerHasRestarted() {
        String port = Integer.toString(server.page().getPort());

        server.finish();
        ann.awaitText("#status", "Reconnecting");
        server = GameProcess.start(GameProcess.command(
                "run",
                "--home",
                folder.resolve("server").toString(),
                "--port",
                port,
                "--script",
                "-",
                "--mods",
                GameProcess.distribution().resolve("game/examples/horn").toString()));
        server.awaitErr("Ann has joined");
        server.awaitErr("Bob has joined");
        bob.await(() -> bob.page.isHidden("#status"));
        ann.await(() -> ann.page.isHidden("#status"));
        assertThat(ann.page.textContent("#vehicle")).isEqualTo("Bastion");
        // Not as tabs, which would take the attempts to connect for errors.
        Stream.of(ann, bob).map(tab -> tab.page).forEach(Page::close);
    }

    @Test
    @Order(8)
    void aPeerThatIsKickedSaysWhyAndHasItsOwnModsBack() throws IOException {
        server.run("kick Bob Time is up");
        GameProcess.Exit exit = peer.awaitExit();
        assertThat(exit.status()).isEqualTo(1);
        assertThat(exit.err()).contains("The game with " + address() + " is over.", "You were kicked. Time is up");
        assertThat(Files.readString(folder.resolve("bob/store/installed.txt")))
                .contains("drill-arm")
                .doesNotContain("horn", "2.0.0");
    }
}
