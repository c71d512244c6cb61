package dev.underway.patches.weave;

import dev.underway.api.patch.Ref;
import java.lang.reflect.Field;
import java.util.Optional;

/**
 * Where one parameter of a patch comes from.
 *
 * @param declared the parameter's type
 * @param actual the type of what it stands for
 * @param index which argument, if it is one
 */
public record Operand(Source source, Class<?> declared, Class<?> actual, int index, Optional<Field> ofField) {
    /** What a parameter can stand for. */
    public enum Source {
        ARGUMENT,
        SELF,
        RESULT,
        THROWN,
        FIELD
    }

    public boolean writable() {
        return Ref.class.isAssignableFrom(declared);
    }

    /** Whether it asks for a narrower type than there may be, so that the patch is for some calls only. */
    boolean filters() {
        return (source == Source.SELF || source == Source.THROWN) && !declared.isAssignableFrom(actual);
    }

    Field field() {
        return ofField.orElseThrow();
    }
}
