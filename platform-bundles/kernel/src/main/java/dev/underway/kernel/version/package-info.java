/** A version of a mod as it runs: its bundle, its services and its handle on the platform. */
@NullMarked
package dev.underway.kernel.version;

import org.jspecify.annotations.NullMarked;
