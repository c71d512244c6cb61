/** The process that directs a soak, holds the model, and is never killed. */
@NullMarked
package dev.underway.soak;

import org.jspecify.annotations.NullMarked;
