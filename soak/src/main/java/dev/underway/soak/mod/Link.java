package dev.underway.soak.mod;

/** The version that this copy of the mod is. A mod that depends on it reads that through its class wiring. */
public final class Link {
    private static volatile String version = "";

    private Link() {}

    static void version(String value) {
        version = value;
    }

    public static String version() {
        return version;
    }

    /** The number in the middle of the version. */
    static long serial() {
        return Long.parseLong(version.substring(2, version.lastIndexOf('.')));
    }

    /** In the copy for a mod with a dependency, this calls the dependency's {@link #version()}. */
    static String wiredTo() {
        return "";
    }
}
