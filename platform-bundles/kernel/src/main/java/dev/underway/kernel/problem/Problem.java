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

    /** For a mod that needs one which has this problem. */
    public static Problem lost(String supplier, Problem why) {
        String root = why.cause().lines().findFirst().orElse("").replaceFirst("^It ", "That mod ");
        return blocked("It needs " + supplier + ", which cannot start. " + root, "See mod:why " + supplier);
    }

    /** Makes a sentence of a phrase that starts in lower case. */
    public static String sentence(String phrase) {
        return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + (phrase.endsWith(".") ? "" : ".");
    }

    /** Both, each cause with its own fix. */
    public Problem and(Problem other) {
        return new Problem(
                state, text() + "\n" + other.cause, other.fix, clashesWith == null ? other.clashesWith : clashesWith);
    }

    /** One line, unless the cause is a list. */
    public String text() {
        return cause + (cause.contains("\n") || !cause.endsWith(".") ? "\n" : " ") + fix;
    }

    /** As a message of its own. */
    public String forUser() {
        return (cause + "\n" + fix).replace("\n", "\n  ");
    }
}
