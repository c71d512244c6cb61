/** Defs and patches as trees that remember where they were written. */
@NullMarked
package dev.underway.data.xml;

import org.jspecify.annotations.NullMarked;
