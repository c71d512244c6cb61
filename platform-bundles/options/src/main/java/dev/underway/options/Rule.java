package dev.underway.options;

import dev.underway.api.option.Key;
import dev.underway.api.option.Option;
import dev.underway.api.option.OptionInfo;
import dev.underway.api.option.OptionInfo.Control;
import dev.underway.shared.text.Nearest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which values one option takes, and how they are written. Text in its normal form is what is compared and stored. */
final class Rule {
    static final int LONGEST_TEXT = 1000;

    private static final Pattern KEY = Pattern.compile("[A-Za-z][A-Za-z0-9_.-]{0,99}");
    private static final Pattern PADDING = Pattern.compile("^[\\h\\u200b\\ufeff]+|[\\h\\u200b\\ufeff]+$");
    private static final Set<String> YES = Set.of("true", "yes", "on");
    private static final Set<String> NO = Set.of("false", "no", "off");

    private final Option option;
    private final Control type;
    private final List<String> choices;
    private final @Nullable Scale scale;
    private final String initial;

    /** Throws {@link IllegalArgumentException}, for the mod's author, if the option is not sound. */
    Rule(Option option) {
        this.option = option;
        try {
            if (!KEY.matcher(option.key()).matches()) {
                throw new IllegalArgumentException("Name it with up to 100 ASCII letters, digits and - _ .");
            }
            this.choices = option.initial() instanceof Enum<?> constant
                    ? constants(constant).map(Rule::word).toList()
                    : option.choices();
            this.type = typeOf(option.initial(), !choices.isEmpty());
            this.scale = type == Control.SLIDER ? new Scale(option) : null;
            this.initial = type == Control.BUTTON ? "" : textOf(option.initial());
        } catch (IllegalArgumentException wrong) {
            throw new IllegalArgumentException("The option " + option.key() + " is not sound. " + wrong.getMessage());
        }
    }

    String key() {
        return option.key();
    }

    Control type() {
        return type;
    }

    String initial() {
        return initial;
    }

    boolean shared() {
        return option.shared();
    }

    String label() {
        String words = key().replaceAll("(?<=[a-z0-9])(?=[A-Z])|[_.-]+", " ").toLowerCase(Locale.ROOT);
        return option.label().isEmpty() ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : option.label();
    }

    /** The normal form of what someone typed. Throws {@link IllegalArgumentException} with what to write instead. */
    String read(String typed) {
        if (typed.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException("The value is too long. Write up to " + LONGEST_TEXT + " characters.");
        }
        String text = PADDING.matcher(typed).replaceAll("");
        return switch (type) {
            case TOGGLE -> toggle(text);
            case SLIDER -> Objects.requireNonNull(scale).read(text);
            case CHOICE -> choice(text);
            case KEY -> Key.of(text).toString();
            case TEXT -> typed;
            case BUTTON -> throw new IllegalArgumentException("It is a button, which has no value. Press it.");
        };
    }

    /** The same, with nothing for what the option does not take. */
    Optional<String> tryRead(@Nullable String typed) {
        try {
            return Optional.ofNullable(typed).map(this::read);
        } catch (IllegalArgumentException wrong) {
            return Optional.empty();
        }
    }

    /** The normal form of a value from the mod's code. */
    String textOf(Object value) {
        if (type == Control.CHOICE && value instanceof Integer index && index >= 0 && index < choices.size()) {
            return choices.get(index);
        }
        return read(value instanceof Enum<?> constant ? word(constant) : value.toString());
    }

    /** What the mod gets for a normal form: a value of its default's type. */
    Object valueOf(String text) {
        Object sample = option.initial();
        return switch (type) {
            case TOGGLE -> Boolean.valueOf(text);
            case SLIDER -> Objects.requireNonNull(scale).valueOf(text);
            case CHOICE ->
                sample instanceof Enum<?> constant
                        ? constants(constant).toList().get(choices.indexOf(text))
                        : sample instanceof Integer ? (Object) choices.indexOf(text) : text;
            case KEY -> Key.of(text);
            case TEXT -> text;
            case BUTTON -> sample;
        };
    }

    /** Whether YAML is meant to take the value for a number or a boolean. */
    boolean literal() {
        return type == Control.TOGGLE || type == Control.SLIDER;
    }

    /** What stands above the option in a new file. */
    String comment() {
        String takes = switch (type) {
            case TOGGLE -> "true or false";
            case SLIDER -> Objects.requireNonNull(scale).toString();
            case CHOICE -> String.join(", ", choices);
            case KEY -> "a key, or none";
            case TEXT, BUTTON -> "text";
        };
        return (label() + ": " + takes + ". Default: " + initial + "\n" + option.about()).strip();
    }

    OptionInfo info(String value, boolean fromHost, List<String> clashes) {
        return new OptionInfo(
                key(),
                type,
                label(),
                option.about(),
                value,
                scale == null ? value : scale.show(value),
                initial,
                option.min(),
                option.max(),
                scale == null ? 0 : scale.step(),
                choices,
                option.hidden(),
                option.shared(),
                fromHost,
                clashes);
    }

    private static String toggle(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new IllegalArgumentException("'" + text + "' is neither on nor off. Write true or false.");
        }
        return Boolean.toString(YES.contains(word));
    }

    private String choice(String text) {
        String loose = text.replaceAll("[_ ]", "-");
        return choices.stream()
                .filter(text::equals)
                .findFirst()
                .or(() -> choices.stream()
                        .filter(each -> each.replaceAll("[_ ]", "-").equalsIgnoreCase(loose))
                        .findFirst())
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not a choice. "
                        + Nearest.hint(text, choices) + "Write one of " + String.join(", ", choices) + "."));
    }

    private static Control typeOf(Object initial, boolean hasChoices) {
        if (initial instanceof Enum || (hasChoices && (initial instanceof String || initial instanceof Integer))) {
            return Control.CHOICE;
        } else if (hasChoices) {
            throw new IllegalArgumentException("Only a String or an int can have choices.");
        } else if (initial instanceof Boolean) {
            return Control.TOGGLE;
        } else if (Scale.TYPES.contains(initial.getClass())) {
            return Control.SLIDER;
        } else if (initial instanceof String) {
            return Control.TEXT;
        } else if (initial instanceof Key) {
            return Control.KEY;
        } else if (initial instanceof Runnable) {
            return Control.BUTTON;
        }
        throw new IllegalArgumentException(
                "Make it a boolean, int, long, float, double, enum, String, Key or Runnable.");
    }

    private static Stream<Enum<?>> constants(Enum<?> sample) {
        return Stream.<Enum<?>>of(sample.getDeclaringClass().getEnumConstants());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
