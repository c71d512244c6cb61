package dev.underway.api.option;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A key with the modifiers that are held with it, such as {@code Ctrl+P}. Immutable. */
public final class Key {
    /** Bound to nothing. */
    public static final Key NONE = new Key("none");

    private static final List<String> MODIFIERS = List.of("Ctrl", "Alt", "Shift");
    private static final Pattern SHORT = Pattern.compile("(KEY)?[A-Z]|(DIGIT)?[0-9]|F([1-9]|1[0-9]|2[0-4])");
    private static final Pattern SPACE = Pattern.compile(" ");
    private static final String NAMES = "Space Enter Tab Escape Backspace Insert Delete Home End PageUp PageDown"
            + " ArrowUp ArrowDown ArrowLeft ArrowRight Minus Equal BracketLeft BracketRight Backslash Semicolon Quote"
            + " Backquote Comma Period Slash IntlBackslash CapsLock Pause Numpad0 Numpad1 Numpad2 Numpad3 Numpad4"
            + " Numpad5 Numpad6 Numpad7 Numpad8 Numpad9 NumpadAdd NumpadSubtract NumpadMultiply NumpadDivide"
            + " NumpadDecimal NumpadEnter";

    private final String text;

    private Key(String text) {
        this.text = text;
    }

    /**
     * Reads a key in any letter case. Keys go by their place on a US keyboard, under the names that browsers give
     * them; {@code KeyP} may be written {@code P}, and {@code Digit1} as {@code 1}.
     *
     * @throws IllegalArgumentException with the form that a key has
     */
    public static Key of(String text) {
        List<String> parts = Stream.of(text.toUpperCase(Locale.ROOT).split("\\+", -1))
                .map(String::strip)
                .toList();
        if (parts.equals(List.of("NONE"))) {
            return NONE;
        }
        List<String> held = MODIFIERS.stream()
                .filter(modifier -> parts.contains(modifier.toUpperCase(Locale.ROOT)))
                .toList();
        return place(parts.get(parts.size() - 1))
                .filter(place -> held.size() == parts.size() - 1)
                .map(place -> new Key(held.isEmpty() ? place : String.join("+", held) + "+" + place))
                .orElseThrow(() -> new IllegalArgumentException("'" + text
                        + "' is not a key. Write one such as P, 5, F2, Space, ArrowUp or Ctrl+Shift+P, or none."));
    }

    /** The same key with no modifier. */
    public Key plain() {
        return new Key(text.substring(text.lastIndexOf('+') + 1));
    }

    private static Optional<String> place(String upper) {
        return SHORT.matcher(upper).matches()
                ? Optional.of(upper.replaceFirst("^(KEY|DIGIT)", ""))
                : SPACE.splitAsStream(NAMES).filter(upper::equalsIgnoreCase).findFirst();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && text.equals(key.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
