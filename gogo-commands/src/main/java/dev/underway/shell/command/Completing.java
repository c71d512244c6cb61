package dev.underway.shell.command;

import java.util.List;

/** A command, or a command's action, that knows its own words. */
public interface Completing {
    /** What can follow these words, of which the first is the command's name. */
    List<String> after(List<String> words);
}
