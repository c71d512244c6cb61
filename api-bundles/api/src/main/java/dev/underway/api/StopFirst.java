package dev.underway.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Header;

/**
 * Marks a mod that holds something exclusive, such as a port. Its old version is stopped before the new one is
 * activated, and the game waits between two ticks meanwhile. Writes the header {@code Underway-Swap: stop-first}.
 */
@Header(name = "Underway-Swap", value = "stop-first")
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface StopFirst {}
