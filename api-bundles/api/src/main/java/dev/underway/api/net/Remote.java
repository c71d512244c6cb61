package dev.underway.api.net;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method of a {@link RemoteCalls} a remote call. It returns nothing. Its parameters are primitives, text, enums,
 * ids, entities, data, byte arrays, records, and lists, optionals and text-keyed maps of those; never null.
 *
 * <p>A call that arrives runs on the game thread, between ticks, under the fault guard. Its arguments come from another
 * machine: turn bad ones down with an {@link IllegalArgumentException}, which is no fault of the mod.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Remote {
    /** Its id within the mod. The default is the method's name: {@code soundHorn} is {@code sound-horn}. */
    String name() default "";

    /** Who may make the call. The server checks it. */
    Party senders() default Party.EVERYONE;

    /** Which of the other games run it. */
    Party receivers() default Party.EVERYONE;

    /** When the caller's own game runs it. */
    Local local() default Local.BEFORE;

    /** Some of the games. */
    enum Party {
        NOBODY,
        HOST,
        NON_HOSTS,
        EVERYONE,
        /** As a receiver only: the game whose call this mod last got. */
        LAST_SENDER
    }

    /** When the body runs where the call is made. */
    enum Local {
        /** Before sending. If it throws, nothing is sent. */
        BEFORE,
        AFTER,
        NEVER
    }
}
