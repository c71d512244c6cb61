package dev.underway.shell.command;

import dev.underway.api.mods.Change;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.felix.service.command.CommandSession;

/** One use of a command. The words are as typed: {@code 007} is not a number here. */
public record Call(CommandSession session, List<String> words, boolean json, boolean newSigner) {
    /** The session's variable that says who is typing. */
    public static final String WHO = ".who";

    String who() {
        return Objects.toString(session.get(WHO), "the shell");
    }

    /** A change, as this user asks for it. */
    Change asking(Change change) {
        return change.by(who()).acceptingNewSigners(newSigner);
    }

    /** The operand of a command that takes exactly one. */
    public String word() {
        return words.get(0);
    }

    /** The words as files, from the session's current folder. */
    public List<Path> paths() {
        return TypedPaths.resolve(session.currentDir(), words);
    }

    /** One of the words as a file, from the session's current folder. */
    Path path(int index) {
        return TypedPaths.resolve(session.currentDir(), words.get(index));
    }

    /** The answer of a command that shows something, in the form that was asked for. */
    String show(Object data, Supplier<String> text) {
        return json ? Json.write(data) : text.get();
    }
}
