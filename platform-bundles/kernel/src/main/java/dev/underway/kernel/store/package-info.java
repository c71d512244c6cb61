/** The inspect step, and what the home folder remembers: jars by their hash, and the installed set. */
@NullMarked
package dev.underway.kernel.store;

import org.jspecify.annotations.NullMarked;
