/** Finds what holds a retired class loader, in a dump of the heap. */
@NullMarked
package dev.underway.kernel.leak;

import org.jspecify.annotations.NullMarked;
