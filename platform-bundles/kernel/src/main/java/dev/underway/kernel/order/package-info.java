/** The one order that content, listeners and layers are put in. */
@NullMarked
package dev.underway.kernel.order;

import org.jspecify.annotations.NullMarked;
