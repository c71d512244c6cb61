package dev.underway.kernel.guard;

/**
 * A hook that threw or ran away. The text starts in lower case, as in "its task threw ...".
 *
 * @param grave whether this one fault is enough to suspend the mod
 */
public record Fault(Owner owner, String text, boolean grave) {}
