/** The smallest games that start a loader, and print what each mod answers. */
@NullMarked
package dev.underway.benchmarks.boot;

import org.jspecify.annotations.NullMarked;
