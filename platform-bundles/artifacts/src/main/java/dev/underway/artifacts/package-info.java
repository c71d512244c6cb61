/** The rules of artifacts. */
@NullMarked
package dev.underway.artifacts;

import org.jspecify.annotations.NullMarked;
