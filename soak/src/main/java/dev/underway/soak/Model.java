package dev.underway.soak;

import dev.underway.api.mods.ModState;
import dev.underway.soak.game.Check;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the manual says that a home holds after the changes so far: its mods and their options. Immutable. */
record Model(Map<Cast, Model.Entry> mods, Map<Cast, Integer> levels) {
    static final Model EMPTY = new Model(Map.of(), Map.of());
    static final int KEPT_FOR_ROLLBACK = 5;

    /** The first release is the installed one, and the rest are what rollbacks go back to. */
    record Entry(List<Release> releases, ModState wish) {}

    Model installed(Release release) {
        return with(
                release.mod(),
                Stream.concat(Stream.of(release), releases(release.mod()).stream())
                        .limit(1 + KEPT_FOR_ROLLBACK)
                        .toList(),
                ModState.ACTIVE);
    }

    Model rolledBack(Cast mod) {
        return with(mod, releases(mod).stream().skip(1).toList(), ModState.ACTIVE);
    }

    Model wishing(Cast mod, ModState wish) {
        return with(mod, releases(mod), wish);
    }

    Model removed(Cast mod) {
        return with(mod, List.of(), ModState.DISABLED);
    }

    Model level(Cast mod, int level) {
        Map<Cast, Integer> copy = new HashMap<>(levels);
        copy.put(mod, level);
        return new Model(mods, copy);
    }

    /** A suspension ends with the process. */
    Model restarted() {
        Model next = this;
        for (Cast mod : mods.keySet()) {
            next = is(mod, ModState.SUSPENDED) ? next.wishing(mod, ModState.ACTIVE) : next;
        }
        return next;
    }

    private Model with(Cast mod, List<Release> releases, ModState wish) {
        Map<Cast, Entry> copy = new HashMap<>(mods);
        copy.compute(mod, (unused, old) -> releases.isEmpty() ? null : new Entry(releases, wish));
        return new Model(copy, levels);
    }

    List<Release> releases(Cast mod) {
        Entry entry = mods.get(mod);
        return entry == null ? List.of() : entry.releases();
    }

    boolean is(Cast mod, ModState state) {
        return state(mod).equals(Optional.of(state));
    }

    boolean running(Cast mod) {
        return is(mod, ModState.ACTIVE);
    }

    boolean canRun(Cast mod) {
        return mod.needs().map(this::running).orElse(true);
    }

    private Optional<ModState> state(Cast mod) {
        return Optional.ofNullable(mods.get(mod))
                .map(entry -> entry.wish() == ModState.ACTIVE && !canRun(mod) ? ModState.BLOCKED : entry.wish());
    }

    /** As the game spells what it sees. */
    String view() {
        return mods.keySet().stream()
                .sorted(Comparator.comparing(Cast::id))
                .map(mod -> String.join(
                        ":",
                        mod.id(),
                        state(mod).orElseThrow().name(),
                        releases(mod).get(0).version(),
                        releases(mod).stream().skip(1).map(Release::version).collect(Collectors.joining(",")),
                        running(mod) ? "level=" + levels.getOrDefault(mod, 0) : ""))
                .collect(Collectors.joining(" "));
    }

    /** The first of the models that looks like what was seen, or a breach. */
    static Model among(List<Model> allowed, String seen) {
        List<String> views = allowed.stream().map(Model::view).toList();
        if (views.contains(seen)) {
            return allowed.get(views.indexOf(seen));
        }
        boolean onlyOptions = views.stream().map(Model::withoutLevels).anyMatch(withoutLevels(seen)::equals);
        throw (onlyOptions ? Check.OPTIONS : Check.MODS)
                .breach("The game has\n  " + seen + "\nand should have\n  " + String.join("\nor\n  ", views));
    }

    private static String withoutLevels(String view) {
        return view.replaceAll("level=\\d+", "");
    }
}
