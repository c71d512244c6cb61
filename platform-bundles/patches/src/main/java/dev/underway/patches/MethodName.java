package dev.underway.patches;

/**
 * Which method a patch is on, in a form that outlasts the swap of the mod that has it.
 *
 * @param home the id of the bundle that defines the class, or the class loader if that is the game's
 * @param member the name and descriptor in the class file
 */
record MethodName(Object home, String type, String member) {}
