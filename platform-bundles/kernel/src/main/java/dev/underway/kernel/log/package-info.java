/** The log that every mod writes to under its own name. */
@NullMarked
package dev.underway.kernel.log;

import org.jspecify.annotations.NullMarked;
