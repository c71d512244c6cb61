/** What is left for the next start when the process dies. */
@NullMarked
package dev.underway.kernel.recovery;

import org.jspecify.annotations.NullMarked;
