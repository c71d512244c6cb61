/** Measures Underway beside its peers. */
@NullMarked
package dev.underway.benchmarks;

import org.jspecify.annotations.NullMarked;
