/** Text as people save and type it. */
@NullMarked
package dev.underway.shared.text;

import org.jspecify.annotations.NullMarked;
