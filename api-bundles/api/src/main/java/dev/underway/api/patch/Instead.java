package dev.underway.api.patch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Runs in place of a method, and returns its result. Of several on one method, only the first in the order runs. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Instead {
    /** See {@link Before#type}. */
    Class<?> type() default void.class;

    /** See {@link Before#typeName}. */
    String typeName() default "";

    /** See {@link Before#method}. */
    String method();
}
