package dev.underway.api.option;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The values that a number may have. The menu shows a notch at its default. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Slider {
    double min() default 0;

    double max() default 100;

    /** Counted from {@link #min}. The default is 1, or 0.05 for a {@code float} or {@code double}. */
    double step() default 0;

    /** How the menu shows it, as {@link String#format} does with a {@code double}: {@code "%.0f m"}. */
    String format() default "";
}
