package dev.underway.kernel.guard;

/** A hook that threw or hung. The text starts in lower case, as in "its task threw ...". */
public record Fault(Owner owner, String text, boolean hung) {}
