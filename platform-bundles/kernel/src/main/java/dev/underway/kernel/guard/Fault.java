package dev.underway.kernel.guard;

import org.jspecify.annotations.Nullable;

/**
 * A hook that threw or ran away. The text starts in lower case, as in "its task threw ...".
 *
 * @param grave whether this one fault is enough to suspend the mod
 * @param fix what to do, if the hook threw to refuse a change in its own words
 */
public record Fault(
        Owner owner, String text, boolean grave, @Nullable String fix) {
    public Fault(Owner owner, String text, boolean grave) {
        this(owner, text, grave, null);
    }
}
