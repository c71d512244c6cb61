package dev.underway.kernel.problem;

import dev.underway.api.mods.ModState;
import org.jspecify.annotations.Nullable;

/**
 * A cause and its fix, each a sentence about the mod as "it".
 *
 * @param clashesWith the mod whose going or changing would end the problem, if there is one
 */
public record Problem(
        ModState state, String cause, String fix, @Nullable String clashesWith) {
    public static final String ASK_AUTHOR = "Tell the mod's author; the details are in logs/underway.log.";

    public static Problem failed(String cause, String fix) {
        return new Problem(ModState.FAILED, cause, fix, null);
    }

    public static Problem blocked(String cause, String fix) {
        return new Problem(ModState.BLOCKED, cause, fix, null);
    }

    /** Makes a sentence of a phrase that starts in lower case. */
    public static String sentence(String phrase) {
        return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + (phrase.endsWith(".") ? "" : ".");
    }

    public String text() {
        return cause + " " + fix;
    }
}
