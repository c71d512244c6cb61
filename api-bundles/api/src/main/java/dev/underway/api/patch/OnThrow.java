package dev.underway.api.patch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs when a method throws. If it returns false, the exception goes no further, and the call gives what the patch put
 * in its {@link Result}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnThrow {
    /** See {@link Before#type}. */
    Class<?> type() default void.class;

    /** See {@link Before#typeName}. */
    String typeName() default "";

    /** See {@link Before#method}. */
    String method();
}
