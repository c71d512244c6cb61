/** Standard jar signatures: making them, and checking that one covers a whole jar. */
@NullMarked
package dev.underway.signing;

import org.jspecify.annotations.NullMarked;
