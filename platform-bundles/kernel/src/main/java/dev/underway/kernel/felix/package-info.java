/** What the kernel asks of Felix and Declarative Services, and what it hides from each bundle. */
@NullMarked
package dev.underway.kernel.felix;

import org.jspecify.annotations.NullMarked;
