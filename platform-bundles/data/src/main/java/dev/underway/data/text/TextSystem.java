package dev.underway.data.text;

import dev.underway.api.Mod;
import dev.underway.api.host.Platform;
import dev.underway.api.text.Texts;
import dev.underway.api.text.TextsChanged;
import dev.underway.data.track.Findings;
import dev.underway.data.track.SourceFile;
import dev.underway.data.track.Tracker;
import dev.underway.kernel.spi.Derivation.Member;
import dev.underway.kernel.spi.Derivations;
import dev.underway.shared.text.Decoded;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Texts} service. Code's defaults come first, then the mods' files in order, then the player's. */
@Component(immediate = true, service = Texts.class)
public final class TextSystem implements Texts {
    private static final long LOOK_MILLIS = 500;

    private record Usual(String key, String english) {}

    private final Platform platform;
    private final Mod own;
    private final PlayerTexts player;
    private final Tracker<Map<String, SourceFile<LanguageFile.Table>>, Usual, Library> tracker;
    private final Map<String, Map<String, String>> toOffer = new ConcurrentHashMap<>();
    private final ScheduledExecutorService files = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "underway-texts");
        thread.setDaemon(true);
        return thread;
    });
    private volatile Locale language = Locale.getDefault(Locale.Category.DISPLAY);

    @Activate
    public TextSystem(@Reference Derivations kernel, @Reference Platform platform, @Reference Mod mod) {
        this.platform = platform;
        own = mod;
        player = new PlayerTexts(platform.home().resolve("config/lang"), mod.log());
        player.look();
        tracker = new Tracker<>(kernel, new Rules(), Library.of(player.tables()));
        kernel.add(tracker);
        var unused = files.scheduleWithFixedDelay(this::look, LOOK_MILLIS, LOOK_MILLIS, TimeUnit.MILLISECONDS);
        mod.own(() -> {
            files.shutdown();
            files.awaitTermination(LOOK_MILLIS, TimeUnit.MILLISECONDS);
            offer();
        });
    }

    @Override
    public String get(Locale in, String key, Object... arguments) {
        return tracker.value().get(in, key, arguments);
    }

    @Override
    public boolean has(Locale in, String key) {
        return tracker.value().find(in, key, new Object[0]).isPresent();
    }

    @Override
    public List<String> keys(String prefix) {
        return tracker.value().keys(prefix);
    }

    @Override
    public void declare(Mod mod, String key, String english) {
        if (key.isEmpty() || key.contains(":")) {
            throw new IllegalArgumentException("'" + key + "' is not one of " + mod.id()
                    + "'s own keys. Write it like hud.depth, with no mod before it.");
        }
        tracker.declare(mod, new Usual(key, english));
        toOffer.merge(mod.id(), Map.of(key, english), (earlier, later) -> {
            Map<String, String> all = new HashMap<>(earlier);
            all.putAll(later);
            return all;
        });
    }

    @Override
    public Locale language() {
        return language;
    }

    @Override
    public void language(Locale next) {
        platform.call(() -> {
            language = next;
            return own.publish(new TextsChanged());
        });
    }

    @Override
    public List<Locale> languages() {
        return tracker.value().tables().entrySet().stream()
                .filter(table -> !table.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(Locale::toLanguageTag))
                .toList();
    }

    private void look() {
        offer();
        if (player.look()) {
            tracker.rebuild();
        }
    }

    private void offer() {
        for (String mod : List.copyOf(toOffer.keySet())) {
            Optional.ofNullable(toOffer.remove(mod)).ifPresent(defaults -> player.offer(mod, defaults));
        }
    }

    private final class Rules implements Tracker.Rules<Map<String, SourceFile<LanguageFile.Table>>, Usual, Library> {
        @Override
        public Optional<Map<String, SourceFile<LanguageFile.Table>>> read(
                Member mod, Optional<Map<String, SourceFile<LanguageFile.Table>>> before, Findings findings) {
            return Optional.of(SourceFile.readAll(
                            mod,
                            "lang",
                            List.of(".yaml", ".yml"),
                            before.orElse(Map.of()),
                            (place, bytes) -> LanguageFile.read(place, findings.text(place, Decoded.of(bytes))),
                            findings))
                    .filter(read -> !read.isEmpty());
        }

        @Override
        public Library combine(
                Map<Member, Map<String, SourceFile<LanguageFile.Table>>> mods,
                List<Tracker.Declared<Usual>> declared,
                Library before,
                Findings findings) {
            Map<String, String> defaults = new HashMap<>();
            declared.forEach(each -> defaults.put(
                    each.mod().id() + ":" + each.what().key(), each.what().english()));
            List<LanguageFile.Table> tables =
                    new ArrayList<>(List.of(new LanguageFile.Table(Locale.ENGLISH, defaults)));
            // A mod's own texts come before any that another mod has for it, whatever their order.
            for (boolean forOthers : List.of(false, true)) {
                mods.forEach((mod, read) -> read.values().forEach(file -> {
                    Map<String, String> texts = new HashMap<>(file.content().texts());
                    String prefix = mod.mod().id() + ":";
                    texts.keySet().removeIf(key -> key.startsWith(prefix) == forOthers);
                    tables.add(new LanguageFile.Table(file.content().language(), texts));
                }));
            }
            tables.addAll(player.tables());
            return Library.of(tables);
        }

        @Override
        public void changed() {
            own.publish(new TextsChanged());
        }
    }
}
