/** Addresses as operators write them. */
@NullMarked
package dev.underway.shared.net;

import org.jspecify.annotations.NullMarked;
