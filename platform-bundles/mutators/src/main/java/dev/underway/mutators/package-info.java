/** The rules of stat mutators. */
@NullMarked
package dev.underway.mutators;

import org.jspecify.annotations.NullMarked;
