package dev.underway.api.state;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Leaves a component of a state record out of saves and blueprints. Swaps still carry it. After a load it has the
 * initial record's value or, in a record within a list, set, optional or map, its type's zero, false or empty value. A
 * component whose type has no such value goes in an {@code Optional}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Unsaved {}
