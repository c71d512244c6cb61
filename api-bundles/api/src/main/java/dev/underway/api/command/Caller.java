package dev.underway.api.command;

import java.util.Optional;

/** Who runs a command. The name is for the log. */
public record Caller(String name, Permission level, Optional<Player> player) {
    /** Whoever runs the process. */
    public static final Caller CONSOLE = new Caller("console", Permission.CONSOLE, Optional.empty());
}
