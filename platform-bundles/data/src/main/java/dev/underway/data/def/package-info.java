/** The pools of defs: patches, inheritance and binding. */
@NullMarked
package dev.underway.data.def;

import org.jspecify.annotations.NullMarked;
