/** Ownership: scopes, and the tasks, listeners, layers and resources that end with them. */
@NullMarked
package dev.underway.kernel.own;

import org.jspecify.annotations.NullMarked;
