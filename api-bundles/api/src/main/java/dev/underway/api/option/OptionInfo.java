package dev.underway.api.option;

import java.util.List;

/**
 * One option as a menu shows it. Values are text, as {@link OptionMenu#set} takes them.
 *
 * @param shown the value in its slider's format
 * @param initial the default, where a slider has its notch
 * @param fromHost whether the host's value is in force, so that it cannot be set
 * @param clashes what else has the same key binding
 */
public record OptionInfo(
        String key,
        Control type,
        String label,
        String about,
        String value,
        String shown,
        String initial,
        double min,
        double max,
        double step,
        List<String> choices,
        boolean hidden,
        boolean shared,
        boolean fromHost,
        List<String> clashes) {

    /** Which control it has. */
    public enum Control {
        TOGGLE,
        SLIDER,
        CHOICE,
        TEXT,
        KEY,
        BUTTON
    }
}
