package dev.underway.itests.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.underway.api.asset.Asset;
import dev.underway.api.asset.Assets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class AssetsIT extends InReef {
    private static String text(Asset asset) {
        try {
            return new String(asset.read(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Test
    void anAssetIsFoundInAnyLetterCaseWithEitherSlashAndWithoutItsExtension() {
        install(mod("reef").file("assets/Fish/Big Eel.PNG", "eel"));
        assertThat(Stream.of("reef:fish/big eel.png", "reef:FISH\\Big Eel.png", "reef:./fish//big eel")
                        .map(name -> text(assets.get(name))))
                .containsOnly("eel");
        assertThat(assets.find("reef:../mod.json")).isEmpty();
    }

    @Test
    void anotherModOverridesItInAnyFormatAndTheOriginalReturns() {
        install(
                mod("reef").file("assets/eel.png", "own"),
                mod("a-skin").file("assets/@reef/eel.svg", "a"),
                mod("b-skin").file("assets/@reef/eel.png", "b"));
        assertThat(text(assets.get("reef:eel"))).isEqualTo("b");
        remove("b-skin");
        assertThat(assets.get("reef:eel").mod()).isEqualTo("a-skin");
        assertThat(text(assets.get("reef:eel.png"))).isEqualTo("own");
        remove("a-skin");
        assertThat(text(assets.get("reef:eel"))).isEqualTo("own");
    }

    @Test
    void aLoadRunsOffTheGameThreadAndAgainOnASwapOfThatAssetAlone() {
        install(mod("reef").file("assets/eel.txt", "one"));
        Thread game = Thread.currentThread();
        List<String> loaded = new ArrayList<>();
        assets.load(
                underway.platform().game(),
                "reef:eel",
                bytes -> new String(bytes, UTF_8) + " " + Thread.currentThread().equals(game),
                text -> loaded.add(text + " " + Thread.currentThread().equals(game)));
        rig.tickUntil(() -> loaded.size() == 1);
        install(mod("other").file("assets/cod.txt", "cod"));
        install(mod("reef").file("assets/eel.txt", "two"));
        rig.tickUntil(() -> loaded.size() == 2);
        assertThat(loaded).containsExactly("one false true", "two false true");
    }

    @Test
    void variantsGoByFacingAndWestMirrorsEast() {
        install(mod("reef")
                .file("assets/eel_north.png", "n")
                .file("assets/eel_east.png", "e")
                .file("assets/eel_south.png", "s"));
        assertThat(Stream.of(Assets.Facing.values())
                        .map(way -> assets.facing("reef:eel.png", way).orElseThrow())
                        .map(asset -> text(asset) + asset.mirrored()))
                .containsExactly("nfalse", "efalse", "sfalse", "etrue");
        install(mod("skin").file("assets/@reef/eel_west.png", "w"));
        assertThat(assets.facing("reef:eel", Assets.Facing.WEST).orElseThrow().mirrored())
                .isFalse();
    }

    @Test
    void aRandomVariantOfAFolderIsTheSameForTheSameNumber() {
        install(mod("reef")
                .file("assets/rock/a.png", "a")
                .file("assets/rock/b.png", "b")
                .file("assets/rock/old/c.png", "c")
                .file("assets/rocket.png", "d"));
        Supplier<List<String>> draw = () -> IntStream.range(0, 30)
                .mapToObj(number -> text(assets.variant("reef:rock", number)))
                .toList();
        assertThat(draw.get()).containsOnly("a", "b").isEqualTo(draw.get());
    }

    @Test
    void aMissingOneGivesAVisiblePlaceholderAndOneWarning() throws IOException {
        install(mod("reef").file("assets/eel.png", "eel"));
        assertThat(assets.get("reef:Eal.png").placeholder()).isTrue();
        assertThat(ImageIO.read(new ByteArrayInputStream(
                                assets.get("reef:eal.png").read()))
                        .getRGB(0, 0))
                .isEqualTo(0xFFFF00FF);
        assertThat(text(assets.get("reef:sounds/hum"))).startsWith("RIFF");
        assertThat(logged()).containsOnlyOnce("Did you mean reef:eel.png?");
    }
}
