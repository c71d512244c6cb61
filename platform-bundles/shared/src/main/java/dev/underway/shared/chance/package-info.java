/** Random picks. */
@NullMarked
package dev.underway.shared.chance;

import org.jspecify.annotations.NullMarked;
