package dev.underway.shell.command;

/** What a command takes, which decides its usage line and what the shell completes. */
public enum Operand {
    NONE("", 0, 0),
    MOD("ID", 1, 1),
    MODS("[ID...]", 0, Integer.MAX_VALUE),
    CONTENT("ID", 1, 1),
    COUNT("N", 1, 1),
    COMMAND("[COMMAND]", 0, 1),
    FILE("FILE", 1, 1),
    PROFILE("NAME", 1, 1),
    ANY_MOD("[MOD]", 0, 1),
    OPTION("MOD KEY", 2, 2),
    OPTION_VALUE("MOD KEY VALUE", 3, 3),
    PRESET("MOD NAME", 2, 2),
    SAVE("NAME", 1, 1),
    SAVE_AND_COPY("NAME [COPY]", 1, 2),
    PROFILE_AND_FILE("NAME FILE", 2, 2),
    FILE_AND_NAME("FILE [NAME]", 1, 2),
    DEF("ID", 1, 1),
    TEXT("KEY [LANGUAGE [VALUE...]]", 1, Integer.MAX_VALUE),
    LANGUAGE("[LANGUAGE]", 0, 1),
    PATHS("PATH...", 1, Integer.MAX_VALUE);

    private final String usage;
    private final int fewest;
    private final int most;

    Operand(String usage, int fewest, int most) {
        this.usage = usage;
        this.fewest = fewest;
        this.most = most;
    }

    /** What the word at this place after the command is, counting from 1. */
    public Operand at(int place) {
        return switch (this) {
            case PROFILE_AND_FILE -> place == 1 ? PROFILE : FILE;
            case MODS -> MOD;
            case SAVE_AND_COPY -> place == 1 ? SAVE : NONE;
            case FILE_AND_NAME -> place == 1 ? FILE : NONE;
            case TEXT -> place == 1 ? TEXT : LANGUAGE;
            default -> this;
        };
    }

    String usage() {
        return usage;
    }

    boolean allows(int count) {
        return count >= fewest && count <= most;
    }
}
