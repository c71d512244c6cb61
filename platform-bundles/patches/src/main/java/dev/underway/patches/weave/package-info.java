/** The bytecode on both sides of a call site: in the patched method, and around the patch. */
@NullMarked
package dev.underway.patches.weave;

import org.jspecify.annotations.NullMarked;
