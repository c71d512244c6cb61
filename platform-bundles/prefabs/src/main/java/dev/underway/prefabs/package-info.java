/** The rules of prefabs. */
@NullMarked
package dev.underway.prefabs;

import org.jspecify.annotations.NullMarked;
