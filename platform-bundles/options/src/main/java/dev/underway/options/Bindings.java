package dev.underway.options;

import dev.underway.api.option.Key;
import dev.underway.api.option.Keyboard;
import dev.underway.api.option.OptionInfo.Control;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Which option each key is bound to, and which keys are held. Game thread. */
final class Bindings implements Keyboard {
    private static final Comparator<Binding> ORDER =
            Comparator.comparing((Binding binding) -> binding.sheet().mod()).thenComparing(Binding::option);

    private final Map<Key, String> reserved = new ConcurrentHashMap<>();
    private final Map<Binding, Key> bound = new TreeMap<>(ORDER);
    private final Map<Key, List<Binding>> held = new LinkedHashMap<>();

    private record Binding(Sheet<?> sheet, String option) {
        String describe() {
            return sheet.form().rule(option).label() + " (" + sheet.mod() + ")";
        }
    }

    /** Takes a sheet's keys as they are now, and warns of each clash that is new. */
    void bind(Sheet<?> sheet) {
        sheet.form().stored().filter(rule -> rule.type() == Control.KEY).forEach(rule -> {
            Binding binding = new Binding(sheet, rule.key());
            Key key = Key.of(sheet.inForce().getOrDefault(rule.key(), rule.initial()));
            // A map keeps its first key object, which must not be that of a version that never went live.
            Key before = bound.remove(binding);
            bound.put(binding, key);
            List<String> clashes = clashes(sheet, rule.key());
            if (!key.equals(before) && !clashes.isEmpty()) {
                sheet.log()
                        .warn(key + " is the key for " + binding.describe() + ", and also for "
                                + String.join(" and ", clashes) + ". All of them act. To choose another: option:set "
                                + sheet.mod() + " " + rule.key() + " KEY");
            }
        });
    }

    void unbind(Sheet<?> sheet) {
        List<Binding> own = bound.keySet().stream()
                .filter(binding -> binding.sheet().equals(sheet))
                .toList();
        for (Binding binding : own) {
            bound.remove(binding);
            for (List<Binding> down : List.copyOf(held.values())) {
                if (down.remove(binding)) {
                    sheet.key(binding.option(), false);
                }
            }
        }
    }

    /** What else acts on an option's key. */
    List<String> clashes(Sheet<?> sheet, String option) {
        Binding binding = new Binding(sheet, option);
        Key key = bound.getOrDefault(binding, Key.NONE);
        return Stream.concat(
                        Stream.ofNullable(reserved.get(key)).map(use -> use + " (the game)"),
                        on(key).stream().filter(other -> !other.equals(binding)).map(Binding::describe))
                .toList();
    }

    @Override
    public void reserve(Key key, String use) {
        reserved.put(key, use);
    }

    @Override
    public void press(Key key) {
        if (!held.containsKey(key.plain())) {
            List<Binding> down = on(key);
            held.put(key.plain(), new ArrayList<>(down));
            down.forEach(binding -> binding.sheet().key(binding.option(), true));
        }
    }

    @Override
    public void release(Key key) {
        List<Binding> down = held.remove(key.plain());
        if (down != null) {
            down.forEach(binding -> binding.sheet().key(binding.option(), false));
        }
    }

    @Override
    public void releaseAll() {
        List.copyOf(held.keySet()).forEach(this::release);
    }

    private List<Binding> on(Key key) {
        return bound.entrySet().stream()
                .filter(entry -> !key.equals(Key.NONE) && entry.getValue().equals(key))
                .map(Map.Entry::getKey)
                .toList();
    }
}
