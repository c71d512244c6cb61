package dev.underway.kernel.swap;

/** What a transaction was asked to do. */
public enum Action {
    INSTALL("install", "installed"),
    SWAP("swap", "installed"),
    REMOVE("remove", "removed"),
    ENABLE("enable", "enabled"),
    DISABLE("disable", "disabled"),
    ROLLBACK("rollback", "rolled back"),
    SUSPEND("suspend", "suspended"),
    RESCAN("rescan", "installed"),
    PROFILE("profile", "changed"),
    START_UP("start-up", "started"),
    FELIX("felix", "installed");

    private final String word;
    private final String participle;

    Action(String word, String participle) {
        this.word = word;
        this.participle = participle;
    }

    public String word() {
        return word;
    }

    String participle() {
        return participle;
    }
}
