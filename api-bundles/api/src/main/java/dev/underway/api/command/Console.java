package dev.underway.api.command;

import dev.underway.api.Registration;
import java.util.List;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/** Runs the mods' commands for a shell, a game's console or its chat. A service; any thread. */
@ProviderType
public interface Console {
    /** How a call ended, in words for the caller. */
    record Reply(boolean done, String text) {}

    /** One command in play. The usage is its name with its parameters. */
    record Entry(String name, String mod, String usage, String help, Permission level) {}

    /** Published on the game thread, within the commit, when commands have come or gone. */
    record Changed() {}

    /**
     * Runs a line as it was typed, and waits for the game thread to do so. Quotes keep words together, and a leading
     * slash is dropped. {@code help} lists what the caller may run.
     */
    Reply run(Caller caller, String line);

    /** The same for a line that is split already. The first word is {@code NAME} or {@code MOD:NAME}. */
    Reply run(Caller caller, List<String> words);

    /** What could stand in place of the last word, which may be empty. Waits for the game thread. */
    List<String> complete(Caller caller, List<String> words);

    /** The commands that a level may run, by name. Does not wait. */
    List<Entry> list(Permission level);

    /** Says who is playing, for {@link Player} parameters. The latest source is asked, on the game thread. */
    Registration players(Supplier<List<Player>> source);

    /** Offers a command of the game's own, until the result is cancelled. {@link #reserve} its name first. Game thread. */
    Registration add(String owner, Command command);

    /** Keeps a name, as {@code NAME} or {@code MOD:NAME}, for a command of the caller's own. */
    void reserve(String name, String owner);
}
