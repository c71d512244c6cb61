package dev.underway.api.mods;

/**
 * One line of a profile: an exact build of a mod.
 *
 * @param source where it was fetched from, as {@code mvn:GROUP/ARTIFACT/VERSION}, or empty
 */
public record Pin(String id, String version, String sha256, String source) {
    @Override
    public String toString() {
        return id + " " + version;
    }
}
