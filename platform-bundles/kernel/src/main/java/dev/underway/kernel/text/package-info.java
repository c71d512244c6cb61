/** Text as people save and type it. */
@NullMarked
package dev.underway.kernel.text;

import org.jspecify.annotations.NullMarked;
