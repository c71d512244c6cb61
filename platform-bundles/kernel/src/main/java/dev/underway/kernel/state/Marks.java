package dev.underway.kernel.state;

import dev.underway.api.state.Data;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * What the neutral form says of itself, under keys that start with one {@code @}. With these, state can be saved and
 * pasted while the mod that knows its types is away.
 */
public final class Marks {
    /** The id of no entity. */
    public static final long NOBODY = 0;

    /** Lists the components of a record that saves leave out. */
    static final String UNSAVED = "@unsaved";

    private static final String ENTITY = "@entity";

    private Marks() {}

    static Data reference(long entity) {
        return Data.EMPTY.with(ENTITY, entity);
    }

    /** A migration may give an entity as its bare id. */
    static long entity(Object plain) {
        return plain instanceof Data data && data.has(ENTITY) ? data.whole(ENTITY) : Shape.Finder.as(Long.class, plain);
    }

    /** A map's key may be a player's text, which must not pass for a mark. */
    static String escaped(String key) {
        return key.startsWith("@") ? "@" + key : key;
    }

    static String unescaped(String key) {
        return key.startsWith("@@") ? key.substring(1) : key;
    }

    static Data withoutUnsaved(Data record) {
        return Values.rewrite(record, UnaryOperator.identity(), data -> {
            if (!data.has(UNSAVED) || !(data.get(UNSAVED) instanceof List<?> names)) {
                return data;
            }
            Data kept = data.without(UNSAVED);
            for (Object name : names) {
                kept = kept.without(name.toString());
            }
            return kept;
        });
    }

    static Data repointed(Data record, LongUnaryOperator entities) {
        return Values.rewrite(
                record,
                UnaryOperator.identity(),
                data -> data.has(ENTITY) && data.get(ENTITY) instanceof Long id
                        ? reference(entities.applyAsLong(id))
                        : data);
    }
}
