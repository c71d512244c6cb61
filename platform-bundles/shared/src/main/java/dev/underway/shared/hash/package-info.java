/** Hashes. */
@NullMarked
package dev.underway.shared.hash;

import org.jspecify.annotations.NullMarked;
