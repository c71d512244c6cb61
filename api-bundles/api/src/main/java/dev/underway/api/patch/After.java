package dev.underway.api.patch;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Runs after a method or a constructor has returned. If it returns a value, that becomes the result. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface After {
    /** See {@link Before#type}. */
    Class<?> type() default void.class;

    /** See {@link Before#typeName}. */
    String typeName() default "";

    /** See {@link Before#method}. A constructor is called {@code new}. */
    String method();
}
