package dev.underway.kernel.store;

/** One exact jar of a mod. */
public record Release(String id, String version, String hash) {
    @Override
    public String toString() {
        return id + " " + version;
    }
}
