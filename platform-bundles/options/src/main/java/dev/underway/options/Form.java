package dev.underway.options;

import dev.underway.api.option.Choice;
import dev.underway.api.option.Hidden;
import dev.underway.api.option.Label;
import dev.underway.api.option.Option;
import dev.underway.api.option.OptionInfo.Control;
import dev.underway.api.option.OptionSpec;
import dev.underway.api.option.Shared;
import dev.underway.api.option.Slider;
import dev.underway.shared.text.Nearest;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checked declaration: its rules, its presets, and how values become what the mod asked for. Immutable. */
final class Form<T> {
    private final OptionSpec<T> spec;
    private final Map<String, Rule> rules = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> presets = new LinkedHashMap<>();
    private final @Nullable Constructor<?> constructor;

    Form(OptionSpec<T> spec) {
        this.spec = spec;
        for (Option option : spec.defaults().map(Form::optionsOf).orElse(spec.options())) {
            if (rules.put(option.key(), new Rule(option)) != null) {
                throw new IllegalArgumentException("Two options are named " + option.key() + ". Rename one.");
            }
        }
        constructor = spec.defaults().map(Form::constructorOf).orElse(null);
        presets.put(Presets.DEFAULT, stored().collect(Collectors.toMap(Rule::key, Rule::initial)));
        spec.presets().forEach(this::addPreset);
    }

    OptionSpec<T> spec() {
        return spec;
    }

    Map<String, Rule> rules() {
        return rules;
    }

    /** The options that have a value. */
    Stream<Rule> stored() {
        return rules.values().stream().filter(rule -> rule.type() != Control.BUTTON);
    }

    Map<String, Map<String, String>> presets() {
        return presets;
    }

    Rule rule(String key) {
        Rule rule = rules.get(key);
        if (rule == null) {
            throw new IllegalArgumentException(
                    ("There is no option " + key + ". " + Nearest.hint(key, rules.keySet())).strip());
        }
        return rule;
    }

    /** Runs the record's constructor, which may turn the values down with {@link IllegalArgumentException}. */
    @SuppressWarnings("unchecked")
    T build(Map<String, String> texts) {
        Map<String, Object> values = new LinkedHashMap<>();
        rules.forEach((key, rule) -> values.put(key, rule.valueOf(texts.getOrDefault(key, rule.initial()))));
        if (constructor == null) {
            return (T) Collections.unmodifiableMap(values);
        }
        try {
            return (T) constructor.newInstance(values.values().toArray());
        } catch (ReflectiveOperationException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure);
        }
    }

    private void addPreset(String name, Map<String, Object> values) {
        Map<String, String> texts = new HashMap<>();
        try {
            values.forEach((key, value) -> texts.put(key, rule(key).textOf(value)));
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("The preset " + name + " is not sound. " + wrong.getMessage());
        }
        if (presets.put(name, texts) != null) {
            throw new IllegalArgumentException("The preset " + name + " is there already. Choose another name.");
        }
    }

    private static List<Option> optionsOf(Record defaults) {
        return Stream.of(defaults.getClass().getRecordComponents())
                .map(member -> optionOf(member, defaults))
                .toList();
    }

    private static Option optionOf(RecordComponent member, Record defaults) {
        Option option;
        try {
            Method accessor = member.getAccessor();
            accessor.setAccessible(true);
            option = Option.of(member.getName(), accessor.invoke(defaults));
        } catch (ReflectiveOperationException failure) {
            throw new IllegalArgumentException("The default of " + member.getName() + " cannot be read.", failure);
        }
        Label label = member.getAnnotation(Label.class);
        if (label != null) {
            option = option.label(label.value()).about(label.about());
        }
        Slider slider = member.getAnnotation(Slider.class);
        if (slider != null) {
            option =
                    option.range(slider.min(), slider.max()).step(slider.step()).format(slider.format());
        }
        Choice choice = member.getAnnotation(Choice.class);
        return option.choices(choice == null ? List.of() : List.of(choice.value()))
                .hidden(member.isAnnotationPresent(Hidden.class))
                .shared(member.isAnnotationPresent(Shared.class));
    }

    private static Constructor<?> constructorOf(Record defaults) {
        try {
            Constructor<?> canonical = defaults.getClass()
                    .getDeclaredConstructor(Stream.of(defaults.getClass().getRecordComponents())
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return canonical;
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
