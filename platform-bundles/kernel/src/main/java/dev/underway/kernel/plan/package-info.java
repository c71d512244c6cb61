/** The plan step: from a wanted set and the live set to what goes and what comes. Plain objects, with no OSGi. */
@NullMarked
package dev.underway.kernel.plan;

import org.jspecify.annotations.NullMarked;
