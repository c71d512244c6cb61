/** Puts the kernel together, and offers it as services. */
@NullMarked
package dev.underway.kernel;

import org.jspecify.annotations.NullMarked;
