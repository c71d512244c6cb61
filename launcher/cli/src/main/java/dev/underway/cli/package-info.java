/** The command line. */
@NullMarked
package dev.underway.cli;

import org.jspecify.annotations.NullMarked;
