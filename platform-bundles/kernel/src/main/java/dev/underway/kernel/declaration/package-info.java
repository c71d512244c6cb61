/** What a mod says of itself in {@code mod.json}. */
@NullMarked
package dev.underway.kernel.declaration;

import org.jspecify.annotations.NullMarked;
