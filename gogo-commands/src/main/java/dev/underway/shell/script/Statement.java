package dev.underway.shell.script;

import java.util.Optional;

/**
 * One line of a script, or several that belong together.
 *
 * @param line where it starts, counted from 1
 * @param problem why it cannot be run
 */
public record Statement(int line, String text, Optional<String> problem) {}
