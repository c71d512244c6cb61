package dev.underway.shell.command;

/** What a command takes, which decides its usage line and what the shell completes. */
public enum Operand {
    NONE("", 0, 0),
    MOD("ID", 1, 1),
    CONTENT("ID", 1, 1),
    COUNT("N", 1, 1),
    COMMAND("[COMMAND]", 0, 1),
    FILE("FILE", 1, 1),
    PATHS("PATH...", 1, Integer.MAX_VALUE);

    private final String usage;
    private final int fewest;
    private final int most;

    Operand(String usage, int fewest, int most) {
        this.usage = usage;
        this.fewest = fewest;
        this.most = most;
    }

    String usage() {
        return usage;
    }

    boolean allows(int count) {
        return count >= fewest && count <= most;
    }
}
