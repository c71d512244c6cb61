package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.underway.fixtures.GameProcess;
import dev.underway.fixtures.ModFolder;
import dev.underway.fixtures.ModRepository;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The mod manager, in Chromium, beside one running game. */
@ExtendWith(Chromium.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ManagerIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)><b>bold</b>";

    private final List<String> errors = new ArrayList<>();
    private Console game;
    private Path folder;
    private URI manager;
    private Page page;

    @BeforeAll
    void start(@TempDir Path work) {
        folder = work;
        game = Console.start(work);
        manager = game.process().page().resolve("mods/#" + game.process().page().getFragment());
    }

    @BeforeEach
    void open(Browser browser) {
        page = browser.newPage();
        page.setDefaultTimeout(60_000);
        page.onPageError(errors::add);
        page.navigate(manager.toString());
        await("#cards", "Pinger");
    }

    @AfterEach
    void close() {
        page.close();
        run("preset:use pinger default");
        assertThat(errors).isEmpty();
    }

    @AfterAll
    void stop() {
        game.close();
    }

    @Test
    void theGamesPageLeadsHereAndReportsKeysToMods(Browser browser) {
        Path horn = Console.mod(folder, "horn", "1.0.0", """
                import dev.underway.api.option.*;
                @Component public class Horn { record Keys(Key sound, boolean heard) {}
                    @Activate public Horn(@Reference Options options) {
                        var config = options.declare(OptionSpec.of(new Keys(Key.of("Shift+H"), false)));
                        config.onRelease("sound", () -> config.set("heard", true)); } }""");
        run("mod:install " + GameProcess.quote(horn));
        try (Tab tab = new Tab(browser, game)) {
            tab.page.keyboard().press("Shift+KeyH");
            tab.await(() -> run("option:get horn heard").equals("true\n"));

            tab.page.click("#manager");
            tab.awaitText("#cards", "horn");
            assertThat(tab.page.url()).isEqualTo(manager.toString());
        }
        run("mod:remove horn");
    }

    @Test
    void aModIsDisabledAndEnabledFromTheKeyboardAndKeepsTheFocus() {
        control("Disable welder").press("Enter");
        await("li[aria-label=welder] .state", "disabled");
        assertThat(run("mod:why welder")).contains("is disabled");
        page.keyboard().press("Enter");
        await("li[aria-label=welder] .state", "active");

        page.locator("[role=tab]").first().press("End");
        page.keyboard().press("ArrowLeft");
        await("#history", "welder 1.0.0");
        assertThat(page.locator("#changes .state").allTextContents()).startsWith("enable", "disable");
    }

    @Test
    void aDroppedFileIsInstalledWithProgressAndCanBeRolledBack() throws IOException {
        Path gate = folder.resolve("go");
        Path slow = Console.mod(
                folder, "drill-arm", "3.0.0", """
                @Component public class Slow { @Activate public Slow() throws Exception {
                    while (!new java.io.File("%s").exists()) { Thread.sleep(5); } } }""".formatted(gate.toString().replace('\\', '/')));

        page.evaluate("""
                (bytes) => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0))], "../a b.jar"));
                  dispatchEvent(new DragEvent("drop", { dataTransfer }));
                }""", Base64.getEncoder().encodeToString(Files.readAllBytes(slow)));
        await("#toast", "Installing");
        assertThat(page.isVisible("#progress")).isTrue();
        Files.createFile(gate);
        await("li[aria-label=drill-arm]", "3.0.0");
        control("Roll back drill-arm").click();

        await("li[aria-label=drill-arm]", "1.0.0");
        assertThat(folder.resolve("home/store/uploads")).doesNotExist();
    }

    @Test
    void aModIsFetchedFromARepositoryAndUpdated() throws IOException {
        try (ModRepository depot = new ModRepository(folder.resolve("depot"))) {
            depot.useIn(folder.resolve("home"));
            depot.publishMod("sonar", "1.4.0", "");
            depot.publishMod("reef", "1.2.0", "'sonar': '*'");
            page.click("[aria-controls=repositories]");
            page.fill("#fetch input", "mvn:com.example/reef");
            page.keyboard().press("Enter");
            await("#fetched", "mvn:com.example/sonar/1.4.0");
            depot.publishMod("reef", "1.3.0", "'sonar': '*'");
            page.click("#check-updates");
            await("#fetched", "1.3.0 is out");
            control("Update reef").click();
            await("#fetched", "mvn:com.example/reef/1.3.0");
            assertThat(page.isVisible("#update-all")).isFalse();
        }
        run("mod:remove reef; mod:remove sonar");
    }

    @Test
    void aModsTextIsNeverMarkupAndAProblemComesWithItsFix() throws IOException {
        ModFolder odd = ModFolder.of("odd", "1.0.0")
                .with("name", "'" + MARKUP + "'")
                .with("description", "'" + MARKUP + "'")
                .with("depends", "{'welder': '*'}");
        Path zip = Files.write(folder.resolve("odd.zip"), odd.zip(name -> name));

        page.setInputFiles("#files", Files.writeString(folder.resolve("junk.jar"), "not a jar"));
        await("#toast.refused", "junk.jar");
        page.setInputFiles("#files", zip);
        await("li[aria-label=odd] h2", MARKUP);
        run("mod:disable welder");

        await("li[aria-label=odd] .problem", "mod:enable welder");
        assertThat(page.locator("li[aria-label=odd] :is(b, img)").count()).isZero();
        page.waitForFunction("document.querySelector('li[aria-label=pinger] img').naturalWidth > 0");
        run("mod:remove odd; mod:enable welder");
    }

    @Test
    void theOptionsMenuSetsEachKindAndShowsClashesAndEditsOfTheFile() throws IOException {
        control("Options pinger").click();
        await("#controls output", "30 m");

        page.press("#option-range", "ArrowRight");
        page.press("#option-range", "ArrowRight");
        page.selectOption("#option-marks", "ore");
        page.press("#option-triple", "Space");
        page.press("#option-ping", "Enter");
        page.keyboard().press("KeyW");
        await("#controls", "Clashes with Steering (the game).");
        assertThat(run("option:list pinger")).containsPattern("(?s) 40 .* ore .* false .* W ");
        control("prospector preset").click();
        await("#controls output", "60 m");
        run("option:list");
        Files.writeString(folder.resolve("home/config/pinger.yaml"), "range: 15\nmarks: <b>\n");

        await("#controls output", "15 m");
        await("#option-problems", "pinger.yaml:2: marks stays ore. '<b>' is not a choice");
    }

    @Test
    void aProfileIsSavedAndUsed() {
        page.click("[aria-controls=profiles]");
        page.fill("#save-profile input", "all");
        page.press("#save-profile input", "Enter");
        await("#profile-list", "all");
        run("mod:disable shockwave");

        control("Use all").click();

        page.waitForCondition(() -> run("mod:why shockwave").contains("is active"));
    }

    @Test
    void theChartAndTheConsoleFollowTheGame() {
        Path hog = Console.mod(folder, "hog", "1.0.0", """
                @Component public class Hog { @Activate public Hog(@Reference Mod mod) {
                    mod.log().debug("unseen");
                    mod.onStart(() -> mod.log().info("<i>oink</i>"));
                    mod.every(Ticks.of(1), () -> mod.timed("rooting", () -> {
                        long end = System.nanoTime() + 2_000_000; while (System.nanoTime() < end) {} })); } }""");
        run("mod:install " + GameProcess.quote(hog));

        page.click("[aria-controls=time]");
        await("#costs", "rooting");
        page.waitForFunction("new Set([...document.querySelector('[data-mod=hog]').points].map((p) => p.y)).size > 1");
        assertThat(run("mod:top")).contains("\n  rooting ");
        run("mod:remove hog");
        page.click("[aria-controls=console]");
        await("#log", "[hog] <i>oink</i>");
        page.fill("#line", "ping o");
        page.press("#line", "Tab");
        page.waitForCondition(() -> page.inputValue("#line").equals("ping ore "));
        page.press("#line", "Enter");

        await("#log", "within 30 m.");
        assertThat(page.textContent("#log")).doesNotContain("unseen");
    }

    @Test
    void aChangeNeedsTheTokenAndThePagesOwnOrigin() throws Exception {
        String token = manager.getFragment().substring("token=".length());
        String own = "http://" + manager.getAuthority();

        assertThat(post("disable", "", own)).isEqualTo(403);
        assertThat(post("disable", token + "x", own)).isEqualTo(403);
        assertThat(post("disable", token, "")).isEqualTo(403);
        assertThat(post("disable", token, "http://127.0.0.1:1")).isEqualTo(403);
        assertThat(post("install?files=%5B%7B%22size%22:2000000000%7D%5D", token, own))
                .isEqualTo(400);
        assertThat(post("enable", token, own)).isEqualTo(200);
        assertThat(page.request().get(manager.resolve("api/log").toString()).status())
                .isEqualTo(403);
        page.navigate(manager.resolve("/mods").toString());
        await("#warning", "not change anything");
        control("Disable floodlight").click();

        await("#toast.refused", "needs the token");
        assertThat(run("mod:why floodlight")).contains("is active");
    }

    /** These tests make the game warn, so what it writes to standard error is no failure. */
    private String run(String line) {
        return game.process().run(line).out();
    }

    private int post(String action, String token, String origin) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(manager.resolve("api/" + action))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Authorization", ("Bearer " + token).strip())
                .POST(HttpRequest.BodyPublishers.ofString("{\"mod\": \"floodlight\"}"));
        if (!origin.isEmpty()) {
            request.header("Origin", origin);
        }
        return HttpClient.newHttpClient()
                .send(request.build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    private Locator control(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private void await(String selector, String text) {
        page.locator(selector, new Page.LocatorOptions().setHasText(text))
                .first()
                .waitFor();
    }
}
