package dev.underway.api.patch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Like {@link Instead}, for a patch that returns nothing: the method gives zero, false or null. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Empty {
    /** See {@link Before#type}. */
    Class<?> type() default void.class;

    /** See {@link Before#typeName}. */
    String typeName() default "";

    /** See {@link Before#method}. */
    String method();
}
