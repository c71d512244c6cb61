package dev.underway.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Trench's page, open in Chromium. Closing it fails the test if the page has logged an error. */
final class Tab implements AutoCloseable {
    static final int WIDTH = 800;
    static final int HEIGHT = 500;

    private static final String COUNT_PIXELS = """
            (colour) => {
              const sea = document.getElementById("sea");
              const { data } = sea.getContext("2d").getImageData(0, 0, sea.width, sea.height);
              const off = (at, shift) => Math.abs(data[at] - ((colour >> shift) & 255));
              let count = 0;
              for (let at = 0; at < data.length; at += 4) {
                count += Math.max(off(at, 16), off(at + 1, 8), off(at + 2, 0)) < 40;
              }
              return count;
            }""";

    final Page page;
    private final List<String> errors = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();

    /** With the briefing put aside, as by a player who wants to look around first. */
    Tab(Browser browser, Console game) {
        this(browser, game, WIDTH, HEIGHT);
        closeMenu();
    }

    Tab(Browser browser, Console game, int width, int height) {
        this(browser, width, height);
        page.onWebSocket(socket -> socket.onFrameReceived(frame -> messages.add(frame.text())));
        page.navigate(game.process().page().toString());
        awaitText("#vehicle", "Scout");
    }

    /** As it opens, which may be with a question for a name. It paints seldom and keeps no updates, so that several cost little. */
    Tab(Browser browser, URI address) {
        this(browser, WIDTH, HEIGHT);
        page.addInitScript("window.requestAnimationFrame = (paint) => setTimeout(() => paint(performance.now()), 500)");
        page.navigate(address.toString());
    }

    private Tab(Browser browser, int width, int height) {
        page = browser.newPage(
                new Browser.NewPageOptions().setIgnoreHTTPSErrors(true).setViewportSize(width, height));
        page.setDefaultTimeout(60_000);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                errors.add(message.text());
            }
        });
    }

    /** Waits until an element that matches holds this text. */
    void awaitText(String selector, String text) {
        page.locator(selector, new Page.LocatorOptions().setHasText(text))
                .first()
                .waitFor();
    }

    void closeMenu() {
        page.locator("#menu[open]").waitFor();
        page.keyboard().press("Escape");
        await(() -> page.isHidden("#menu"));
    }

    /** Clicks one of the open menu's buttons, once the game would take it. */
    void pick(String action) {
        page.click("#menu button[data-key$='" + action + "'][aria-disabled=false]");
    }

    /** Leaves a picture in target/screenshots, for people to look at. */
    void photograph(String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
    }

    void await(BooleanSupplier condition) {
        page.waitForCondition(condition);
    }

    /** Waits until the canvas shows what a paused game holds now. */
    void catchUp(Console game) {
        String tick = game.state("/tick") + " (paused)";
        await(() -> page.textContent("#tick").equals(tick));
        page.evaluate("() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
    }

    /** How many pixels of the canvas are close to a colour. */
    int pixels(int colour) {
        return (Integer) page.evaluate(COUNT_PIXELS, colour);
    }

    /** The sum of red, green and blue at a point of the canvas. */
    int brightness(int x, int y) {
        return (Integer) page.evaluate(
                "([x, y]) => sea.getContext('2d').getImageData(x, y, 1, 1).data.slice(0, 3).reduce((a, b) => a + b)",
                List.of(x, y));
    }

    /** What the server has sent since the last call. */
    List<JsonNode> takeUpdates() {
        List<JsonNode> updates = messages.stream().map(Console::parse).toList();
        messages.clear();
        return updates;
    }

    @Override
    public void close() {
        page.close();
        assertThat(errors).as("errors of the page").isEmpty();
    }
}
