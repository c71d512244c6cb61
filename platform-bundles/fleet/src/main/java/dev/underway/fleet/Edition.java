package dev.underway.fleet;

/**
 * A signed profile.
 *
 * @param name as the operator knows it
 * @param hash the SHA-256 of the signed file
 */
record Edition(String name, String hash) {
    /** What each server ran before the fleet first changed it. */
    static final Edition OWN = new Edition("", "");

    @Override
    public String toString() {
        return equals(OWN) ? "the mods that it had before" : name;
    }
}
