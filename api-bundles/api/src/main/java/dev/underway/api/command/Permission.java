package dev.underway.api.command;

/** How far a caller is trusted. Each level may do what those before it may. */
public enum Permission {
    PLAYER,
    MODERATOR,
    ADMIN,
    CONSOLE
}
