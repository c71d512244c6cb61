package dev.underway.api.save;

import dev.underway.api.Ticks;
import dev.underway.api.state.Data;
import dev.underway.api.state.Mismatch;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The saves in the home folder. A service. Any thread, but writing and loading wait for the gap between two ticks, and
 * so are not for hooks. What is refused throws {@link IllegalArgumentException}, with a message for the player.
 */
@ProviderType
public interface Saves {

    /**
     * Takes the world now, and writes it on another thread. The save that had this name becomes an earlier copy.
     *
     * @return fails with an {@link IllegalStateException} for the player if it cannot be written; no file has then changed
     */
    CompletableFuture<SaveFile> write(String name);

    /**
     * Writes a save if this much has been played since the first call, the last load or the last autosave. A failure
     * goes to the log. Game thread: call it after each tick.
     */
    void autosave(String name, Ticks period);

    /**
     * Replaces the world, and says what does not match. The entities wrap no objects until the game gives them theirs,
     * on {@link dev.underway.api.state.Loaded}. The refusal of a damaged file names the last good copy.
     *
     * @param copy see {@link SaveFile#copy}
     */
    List<Mismatch> load(String name, int copy);

    /** The names, in order. It opens no file. */
    List<String> names();

    /** The files of a save, newest first, each checked against its checksum. There are none for an unknown name. */
    List<SaveFile> files(String name);

    /** Writes a save's last good file under another name as well. */
    void copy(String name, String to);

    /** Deletes a save with its earlier copies. */
    void delete(String name);

    /** A save or a blueprint as the bytes of its file, to share or to keep inside a game's own format. */
    byte[] toBytes(Data saveOrBlueprint);

    /** Checks and reads what {@link #toBytes} gave, in this release or an earlier one. */
    Data fromBytes(byte[] bytes);
}
