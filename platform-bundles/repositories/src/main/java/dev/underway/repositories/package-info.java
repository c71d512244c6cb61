/** Fetches mods from Maven repositories, with Maven Resolver and the user's {@code settings.xml}. */
@NullMarked
package dev.underway.repositories;

import org.jspecify.annotations.NullMarked;
