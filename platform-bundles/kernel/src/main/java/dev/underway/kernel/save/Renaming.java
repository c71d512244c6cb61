package dev.underway.kernel.save;

import dev.underway.api.state.Data;
import dev.underway.kernel.declaration.Renames;
import dev.underway.kernel.state.Values;
import dev.underway.kernel.version.ModVersion;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Brings a save or a blueprint up to the ids that the running mods use. */
final class Renaming {
    private final Renames renames;
    private final Set<String> provided;
    private final BiPredicate<String, String> declared;

    /**
     * What still runs under its old id keeps it, so that no mod can take another's things by naming them.
     *
     * @param provided the ids of the running content
     * @param declared whether a running mod has a state of that name
     */
    Renaming(Collection<ModVersion> running, Set<String> provided, BiPredicate<String, String> declared) {
        this.declared = declared;
        Set<String> mods = running.stream().map(ModVersion::id).collect(Collectors.toSet());
        Map<String, String> all = new HashMap<>();
        running.stream()
                .sorted(Comparator.comparing(ModVersion::id))
                .forEach(mod -> mod.artifact().declaration().renames().byOldId().forEach(all::putIfAbsent));
        all.keySet().removeIf(old -> old.endsWith(":*") && mods.contains(old.replace(":*", "")));
        this.renames = new Renames(all);
        this.provided = provided;
    }

    /** The id under which a mod of a save runs now. */
    String mod(String saved) {
        return renames.ofMod(saved);
    }

    Data apply(Data saved) {
        if (renames.byOldId().isEmpty()) {
            return saved;
        }
        Data renamed = saved.with("entities", ids(saved.data("entities")))
                .with("state", regrouped(ids(saved.data("state")), this::state));
        if (Form.of(saved) == Form.BLUEPRINT) {
            return renamed;
        }
        return renamed.with("timers", regrouped(saved.data("timers"), this::timer))
                .with("random", Values.rewrite(saved.data("random"), this::stream, UnaryOperator.identity()));
    }

    private Data ids(Data data) {
        return Values.rewrite(data, this::id, UnaryOperator.identity());
    }

    private String stream(String name) {
        int colon = name.indexOf(':');
        return colon < 0 ? name : mod(name.substring(0, colon)) + name.substring(colon);
    }

    private String id(String text) {
        return provided.contains(text) ? text : renames.of(text);
    }

    private Place state(Place old) {
        String[] next = renames.of(old.mod() + ":" + old.name()).split(":", 2);
        return declared.test(old.mod(), old.name()) ? old : new Place(mod(next[0]), next[1]);
    }

    /** The key of a content's timer starts with a slash and the content's id, in which there may be more slashes. */
    private Place timer(Place old) {
        String key = old.name();
        for (int end = key.indexOf(' '); end > 0; end = key.lastIndexOf('/', end - 1)) {
            String content = key.substring(1, end);
            String next = id(content);
            if (!next.equals(content)) {
                return new Place(next.substring(0, next.indexOf(':')), "/" + next + key.substring(end));
            }
        }
        return new Place(mod(old.mod()), key);
    }

    /** What would land on something that is there already stays where it is. */
    private static Data regrouped(Data byMod, UnaryOperator<Place> move) {
        Map<String, Map<String, Object>> moved = new TreeMap<>();
        for (String mod : byMod.keys()) {
            Values.entries(byMod.data(mod)).forEach((name, value) -> {
                Place next = move.apply(new Place(mod, name));
                boolean taken = (byMod.has(next.mod()) && byMod.data(next.mod()).has(next.name()))
                        || moved.getOrDefault(next.mod(), Map.of()).containsKey(next.name());
                moved.computeIfAbsent(taken ? mod : next.mod(), unused -> new TreeMap<>())
                        .put(taken ? name : next.name(), value);
            });
        }
        return Data.of(moved);
    }

    private record Place(String mod, String name) {}
}
