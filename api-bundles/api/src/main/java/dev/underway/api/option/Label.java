package dev.underway.api.option;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** An option's words, in the menu and in the file's comments. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Label {
    /** The default is made from the name: {@code markOre} is "Mark ore". */
    String value() default "";

    /** A sentence that says more. */
    String about() default "";
}
