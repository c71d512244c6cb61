/** The Java agent. These classes are all that joins a game's class path, so they use the JDK alone. */
@NullMarked
package dev.underway.agent;

import org.jspecify.annotations.NullMarked;
