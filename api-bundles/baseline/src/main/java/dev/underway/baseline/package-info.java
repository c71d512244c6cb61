/** Compares a module's API with the record of what it has promised. */
@NullMarked
package dev.underway.baseline;

import org.jspecify.annotations.NullMarked;
