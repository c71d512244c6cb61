package dev.underway.manager;

import dev.underway.api.mods.ModInfo;
import dev.underway.api.mods.Mods;
import dev.underway.api.mods.Outcome;
import dev.underway.api.mods.Usage;
import dev.underway.api.option.OptionInfo;
import dev.underway.api.option.OptionMenu;
import dev.underway.web.WebApp;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What the page shows, in the shapes that its {@code api.js} describes. */
final class Views {
    private static final Map<String, String> PICTURES = Map.of(
            "png", "image/png",
            "jpg", "image/jpeg",
            "jpeg", "image/jpeg",
            "gif", "image/gif",
            "webp", "image/webp",
            "svg", "image/svg+xml");

    private final Mods mods;
    private final OptionMenu options;
    private final Downloads downloads;

    private record Card(
            String id,
            String name,
            String version,
            String description,
            String state,
            String problem,
            String hash,
            String source,
            boolean preview,
            String earlier,
            boolean options) {}

    private record Form(String mod, List<OptionInfo> options, List<String> presets, List<String> problems) {}

    private record Cost(String id, double millis, int faults, Map<String, Double> sections) {}

    private record Past(long number, long time, String action, boolean done, String text, double pauseMillis) {}

    private record Line(long number, long time, String level, String mod, String text) {}

    Views(Mods mods, OptionMenu options, Downloads downloads) {
        this.downloads = downloads;
        this.mods = mods;
        this.options = options;
    }

    Object show(String view, Map<String, String> query, boolean trusted) {
        return switch (view) {
            case "mods" -> Map.of("mods", cards(), "trusted", trusted, "repositories", downloads.possible());
            case "progress" -> downloads.progress();
            case "options" -> form(query.getOrDefault("mod", ""));
            case "profiles" -> mods.profiles().names();
            case "top" -> mods.top().stream().map(Views::cost).toList();
            case "history" -> mods.history().stream().map(Views::past).toList();
            case "log" -> log(Long.parseLong(query.getOrDefault("after", "0")));
            default -> throw new IllegalArgumentException("The page has no view " + view + ".");
        };
    }

    Optional<WebApp.Answer> preview(Map<String, String> query) {
        String id = query.getOrDefault("mod", "");
        return mods.find(id)
                .flatMap(Views::pictureType)
                .flatMap(type -> mods.preview(id).map(bytes -> new WebApp.Answer(200, type, ByteBuffer.wrap(bytes))));
    }

    private List<Card> cards() {
        Set<String> withOptions = Set.copyOf(options.mods());
        return mods.list().stream()
                .map(mod -> new Card(
                        mod.id(),
                        mod.name(),
                        mod.version(),
                        mod.description(),
                        mod.state().name().toLowerCase(Locale.ROOT),
                        mod.problem().orElse(""),
                        mod.hash(),
                        mod.source(),
                        pictureType(mod).isPresent(),
                        mod.earlierVersions().stream().findFirst().orElse(""),
                        withOptions.contains(mod.id())))
                .toList();
    }

    private Form form(String mod) {
        try {
            return new Form(
                    mod,
                    options.list(mod).stream()
                            .filter(option -> !option.hidden())
                            .toList(),
                    options.presets(mod),
                    options.problems(mod));
        } catch (IllegalArgumentException goneMeanwhile) {
            return new Form(mod, List.of(), List.of(), List.of());
        }
    }

    private List<Line> log(long after) {
        return mods.log().stream()
                .filter(line -> line.number() > after)
                .map(line -> new Line(line.number(), line.time().toEpochMilli(), line.level(), line.mod(), line.text()))
                .toList();
    }

    private static Optional<String> pictureType(ModInfo mod) {
        String path = mod.preview().toLowerCase(Locale.ROOT);
        return Optional.ofNullable(PICTURES.get(path.substring(path.lastIndexOf('.') + 1)));
    }

    private static Cost cost(Usage usage) {
        Map<String, Double> sections = new TreeMap<>();
        usage.sections().forEach((name, time) -> sections.put(name, millis(time)));
        return new Cost(usage.id(), millis(usage.perTick()), usage.faults(), sections);
    }

    private static Past past(Outcome outcome) {
        return new Past(
                outcome.number(),
                outcome.time().toEpochMilli(),
                outcome.action(),
                outcome.done(),
                outcome.message(),
                millis(outcome.pause()));
    }

    private static double millis(Duration time) {
        return time.toNanos() / 1e6;
    }
}
