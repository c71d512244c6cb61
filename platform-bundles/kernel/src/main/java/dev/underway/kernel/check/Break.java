package dev.underway.kernel.check;

/**
 * A use that the JVM would answer with a linkage error.
 *
 * @param supplier whose class is not as the mod expects; the mod's own space if its manifest is at fault
 * @param label that supplier, as a player knows it
 * @param text what follows the place in a sentence
 */
record Break(Use use, Space supplier, String label, String text) {
    /** The label for a class that should be the mod's own. */
    static final String OWN_JAR = "its jar";

    /** For a change that reads as "which is private in sonar 2.0.0". */
    static Break changed(Use use, Known supplier, String change) {
        return of(use, supplier, use.phrase() + ", which " + change + " in " + supplier.label() + ".");
    }

    static Break of(Use use, Known supplier, String text) {
        return new Break(use, supplier.space(), supplier.label(), text);
    }
}
