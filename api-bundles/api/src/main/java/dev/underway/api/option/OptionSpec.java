package dev.underway.api.option;

import dev.underway.api.Internal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** One file's worth of options. Immutable: each setter returns a changed copy. */
public final class OptionSpec<T> {
    private static final Pattern FILE = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");

    private final Optional<Record> defaults;
    private final List<Option> options;
    private Optional<String> file = Optional.empty();
    private Map<String, Map<String, Object>> presets = Map.of();
    private boolean saveOnChange = true;
    private boolean loadAtStart = true;

    private OptionSpec(Optional<Record> defaults, List<Option> options) {
        this.defaults = defaults;
        this.options = options;
    }

    /**
     * One option for each component of a record, whose values here are the defaults. A {@code boolean} is a toggle, a
     * number a {@link Slider}, an enum a choice, a {@link Key} a key binding, a {@link Runnable} a button, and a
     * {@code String} free text or a {@link Choice}.
     */
    public static <R extends Record> OptionSpec<R> of(R defaults) {
        return new OptionSpec<>(Optional.of(defaults), List.of());
    }

    /** Options that are only known at run time. Their values come by key, each of the same type as its default. */
    public static OptionSpec<Map<String, Object>> of(List<Option> options) {
        return new OptionSpec<>(Optional.empty(), List.copyOf(options));
    }

    /** The record, if the options are declared on one. */
    @Internal
    public Optional<Record> defaults() {
        return defaults;
    }

    /** The options that were given as a list. */
    @Internal
    public List<Option> options() {
        return options;
    }

    /** Keeps the values in {@code config/MOD/NAME.yaml}, in place of {@code config/MOD.yaml}. */
    public OptionSpec<T> file(String name) {
        if (!FILE.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "'" + name
                            + "' cannot name an options file. Use up to 64 lower-case letters, digits, - and _, with no ending.");
        }
        return with(copy -> copy.file = Optional.of(name));
    }

    public Optional<String> file() {
        return file;
    }

    /** Values that the player can choose at once, by key. The options that it leaves out stay as they are. */
    public OptionSpec<T> preset(String name, Map<String, ?> values) {
        Map<String, Map<String, Object>> more = new LinkedHashMap<>(presets);
        more.put(name, Map.copyOf(values));
        return with(copy -> copy.presets = Collections.unmodifiableMap(more));
    }

    public Map<String, Map<String, Object>> presets() {
        return presets;
    }

    /** With false, changes reach the file only on {@link Config#save}. */
    public OptionSpec<T> saveOnChange(boolean value) {
        return with(copy -> copy.saveOnChange = value);
    }

    public boolean saveOnChange() {
        return saveOnChange;
    }

    /** With false, the file is ignored until {@link Config#load}. */
    public OptionSpec<T> loadAtStart(boolean value) {
        return with(copy -> copy.loadAtStart = value);
    }

    public boolean loadAtStart() {
        return loadAtStart;
    }

    private OptionSpec<T> with(Consumer<OptionSpec<T>> change) {
        OptionSpec<T> copy = new OptionSpec<>(defaults, options);
        copy.file = file;
        copy.presets = presets;
        copy.saveOnChange = saveOnChange;
        copy.loadAtStart = loadAtStart;
        change.accept(copy);
        return copy;
    }
}
