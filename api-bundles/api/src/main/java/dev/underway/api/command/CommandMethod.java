package dev.underway.api.command;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method a command. Each parameter has a type that {@link CommandSpec#takes} lists, or is an {@code Optional}
 * of one, or is the {@link Caller}. It runs as {@link Command#run} does.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface CommandMethod {
    /** The default is the method's name: {@code healAll} is {@code heal-all}. */
    String name() default "";

    String help() default "";

    Permission level() default Permission.ADMIN;
}
