package dev.underway.api.option;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** One option, for {@link OptionSpec#of(List)}. Immutable: each setter returns a changed copy. */
public final class Option {
    private final String key;
    private final Object initial;
    private String label = "";
    private String about = "";
    private double min = 0;
    private double max = 100;
    private double step = 0;
    private String format = "";
    private List<String> choices = List.of();
    private boolean hidden;
    private boolean shared;

    private Option(String key, Object initial) {
        this.key = Objects.requireNonNull(key, "key");
        this.initial = Objects.requireNonNull(initial, () -> "The option " + key + " needs a default, not null.");
    }

    /** The default's type decides what kind of option it is, as in {@link OptionSpec#of(Record)}. */
    public static Option of(String key, Object initial) {
        return new Option(key, initial);
    }

    public String key() {
        return key;
    }

    public Object initial() {
        return initial;
    }

    /** See {@link Label#value}. */
    public Option label(String text) {
        return with(copy -> copy.label = text);
    }

    public String label() {
        return label;
    }

    /** See {@link Label#about}. */
    public Option about(String text) {
        return with(copy -> copy.about = text);
    }

    public String about() {
        return about;
    }

    /** See {@link Slider}. */
    public Option range(double lowest, double highest) {
        return with(copy -> {
            copy.min = lowest;
            copy.max = highest;
        });
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** See {@link Slider#step}. */
    public Option step(double value) {
        return with(copy -> copy.step = value);
    }

    public double step() {
        return step;
    }

    /** See {@link Slider#format}. */
    public Option format(String pattern) {
        return with(copy -> copy.format = pattern);
    }

    public String format() {
        return format;
    }

    /** See {@link Choice}. */
    public Option choices(List<String> names) {
        return with(copy -> copy.choices = List.copyOf(names));
    }

    public List<String> choices() {
        return choices;
    }

    /** See {@link Hidden}. */
    public Option hidden(boolean value) {
        return with(copy -> copy.hidden = value);
    }

    public boolean hidden() {
        return hidden;
    }

    /** See {@link Shared}. */
    public Option shared(boolean value) {
        return with(copy -> copy.shared = value);
    }

    public boolean shared() {
        return shared;
    }

    private Option with(Consumer<Option> change) {
        Option copy = new Option(key, initial);
        copy.label = label;
        copy.about = about;
        copy.min = min;
        copy.max = max;
        copy.step = step;
        copy.format = format;
        copy.choices = choices;
        copy.hidden = hidden;
        copy.shared = shared;
        change.accept(copy);
        return copy;
    }
}
