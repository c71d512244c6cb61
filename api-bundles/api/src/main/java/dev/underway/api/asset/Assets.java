package dev.underway.api.asset;

import dev.underway.api.Registration;
import dev.underway.api.Scope;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The files below {@code assets} in the running mods. A name is {@code mod:path}, in any letter case and with either
 * kind of slash. Without its extension, it matches any. A service; any thread.
 */
@ProviderType
public interface Assets {
    Optional<Asset> find(String name);

    /** The asset, or else a placeholder that is easy to notice, with one warning. */
    Asset get(String name);

    /** The variant that ends in {@code _north}, {@code _east}, {@code _south} or {@code _west}, or else the plain one. */
    Optional<Asset> facing(String name, Facing facing);

    /** One of the files in a folder. The same number, such as an entity's id, gives the same one. */
    Asset variant(String folder, long number);

    /** Every asset, by name. */
    List<Asset> all();

    /**
     * Reads and decodes an asset off the game thread, and hands the result over between ticks. It does so again whenever
     * the asset is swapped or overridden, until the scope ends.
     */
    <T> Registration load(Scope scope, String name, Decoder<T> decoder, Consumer<? super T> then);

    /** Makes a game's own object of a file. Called off the game thread. */
    @ConsumerType
    @FunctionalInterface
    interface Decoder<T> {
        T decode(byte[] bytes) throws Exception;
    }

    /** Where something looks. Without a variant of its own, west is east mirrored. */
    enum Facing {
        NORTH,
        EAST,
        SOUTH,
        WEST
    }
}
