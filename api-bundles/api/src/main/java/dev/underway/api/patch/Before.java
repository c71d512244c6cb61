package dev.underway.api.patch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs before a method. It may change an argument through a {@link Ref}. If it returns false, the original is skipped,
 * and the call gives what the patch put in its {@link Result}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Before {
    /** The class that declares the method. */
    Class<?> type() default void.class;

    /** In place of {@link #type}, for a class that the mod cannot see: its full name, or {@code mod:full.Name}. */
    String typeName() default "";

    /** A name, or {@code name(double, Vec)} to choose among overloads. */
    String method();
}
