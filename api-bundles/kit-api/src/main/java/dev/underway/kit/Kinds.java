package dev.underway.kit;

import dev.underway.api.Id;
import dev.underway.api.entity.Entity;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The entities that a boost or a disaster reaches: those of some kinds, or all but those. The entities that the kit
 * adopts for its own records, whose kinds begin with {@code underway:}, are reached only where they are named.
 */
public record Kinds(Set<Id> named, boolean except) {
    public static final Kinds ALL = new Kinds(Set.of(), true);
    public static final Kinds NONE = new Kinds(Set.of(), false);

    public Kinds {
        named = Set.copyOf(named);
    }

    /** Each kind is a whole id, such as {@code trench:scout}. */
    public static Kinds only(String... kinds) {
        return new Kinds(Stream.of(kinds).map(Id::of).collect(Collectors.toSet()), false);
    }

    public static Kinds allBut(String... kinds) {
        return new Kinds(only(kinds).named, true);
    }

    public boolean includes(Entity entity) {
        Id kind = entity.kind();
        return except ? !named.contains(kind) && !kind.toString().startsWith("underway:") : named.contains(kind);
    }
}
