package dev.underway.api.def;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.state.Data;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.osgi.annotation.versioning.ProviderType;

/** The defs of the running mods, after patches and inheritance. They change only between ticks. A service; any thread. */
@ProviderType
public interface Defs {
    /**
     * Binds the defs whose element is named as the record is. A def that does not fit refuses its mod. Declare it in
     * {@code @Activate}; the binding lasts as long as the version does.
     *
     * @throws IllegalArgumentException naming the component, for a record that defs cannot fill
     */
    <R extends Record> DefPool<R> pool(Mod mod, Class<R> type);

    /**
     * The same, and makes content of each def, as if the def's own mod provided it. The function runs off the game
     * thread, and what it throws is reported at the def.
     */
    <R extends Record> DefPool<R> provide(Mod mod, Class<R> type, BiFunction<Id, R, ?> content);

    /** All defs, by mod in the common order and then as written, with the names of their types. */
    Map<Id, String> all();

    /** Any def as plain data, with the fields that other mods have added. Every value is text, a list or more data. */
    Optional<Data> fields(Id def);

    /** Where each of a def's values was set. */
    List<Origin> trace(Id def);

    /** Writes all pools as one XML document. */
    void export(Writer out) throws IOException;

    /** One value, by a path such as {@code look/li[2]/colour}, and the place that set it. */
    record Origin(String field, String value, String mod, String file, int line) {}
}
