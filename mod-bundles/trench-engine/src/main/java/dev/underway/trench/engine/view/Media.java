package dev.underway.trench.engine.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.underway.api.Id;
import dev.underway.api.asset.Asset;
import dev.underway.api.asset.Assets;
import dev.underway.api.text.Texts;
import dev.underway.trench.api.Effect;
import dev.underway.trench.engine.world.Effects;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The mods' texts and assets, as the page gets them. Any thread. */
public final class Media {
    private static final Pattern SHOWN = Pattern.compile(".*\\.(png|jpg|webp|svg|wav|ogg|mp3)");
    private static final Pattern PATH = Pattern.compile("asset/\\w+/((?:[0-9a-f]{2})+)\\.\\w+");

    private static final int MOST_SOUNDS = 256;

    private final Texts texts;
    private final Assets assets;
    private final Set<String> played = new HashSet<>();

    /** A creature's picture, for each way that it swims. */
    public record Sprite(String east, String west, boolean mirrored, double radius) {}

    public Media(Texts texts, Assets assets) {
        this.texts = texts;
        this.assets = assets;
    }

    /** What the page has asked for under an address that was given here. */
    public Optional<URL> file(String path) {
        Matcher match = PATH.matcher(path);
        String name = match.matches() ? new String(HexFormat.of().parseHex(match.group(1)), UTF_8) : "";
        return SHOWN.matcher(name).matches() ? Optional.of(url(assets.get(name))) : Optional.empty();
    }

    /** The text {@code mod:name.part}, where a language file has one. */
    public String text(Id content, String part, String written) {
        String key = content + "." + part;
        return Words.clip(texts.has(texts.language(), key) ? texts.get(key) : written);
    }

    Map<String, String> hud() {
        Map<String, String> hud = new TreeMap<>();
        Stream.of("energy", "hull", "power", "source", "speed", "rating", "research")
                .filter(word -> texts.has(texts.language(), "trench:hud." + word))
                .forEach(word -> hud.put(word, Words.clip(texts.get("trench:hud." + word))));
        return hud;
    }

    Optional<Sprite> sprite(Id creature, double radius) {
        String name = creature.mod() + ":creatures/" + creature.name();
        return assets.facing(name, Assets.Facing.EAST)
                .flatMap(east -> assets.facing(name, Assets.Facing.WEST)
                        .map(west -> new Sprite(address(east), address(west), west.mirrored(), radius)));
    }

    /** The addresses of the sounds that have been played so far. Game thread. */
    Map<String, String> sounds(List<Effects.Shown> effects) {
        played.removeIf(name -> assets.find(name).isEmpty());
        effects.stream()
                .map(Effects.Shown::effect)
                .filter(effect -> effect.form() == Effect.Form.SOUND && played.size() < MOST_SOUNDS)
                .forEach(effect -> played.add(effect.text()));
        return played.stream().collect(Collectors.toMap(name -> name, this::sound));
    }

    private String sound(String name) {
        Asset asset = assets.get(name);
        return address(asset.placeholder() ? name + ".wav" : asset.name(), asset.revision());
    }

    private static String address(Asset asset) {
        return address(asset.name(), asset.revision());
    }

    /** The name is in hex, so that any name is a plain path, and the revision makes a browser fetch a changed file. */
    private static String address(String name, String revision) {
        return "asset/" + revision + "/" + HexFormat.of().formatHex(name.getBytes(UTF_8))
                + name.substring(Math.max(0, name.lastIndexOf('.')));
    }

    private static URL url(Asset asset) {
        try {
            return new URL(null, "asset:file", new URLStreamHandler() {
                @Override
                protected URLConnection openConnection(URL url) {
                    return new URLConnection(url) {
                        @Override
                        public void connect() {}

                        @Override
                        public InputStream getInputStream() throws IOException {
                            return new ByteArrayInputStream(asset.read());
                        }
                    };
                }
            });
        } catch (MalformedURLException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
