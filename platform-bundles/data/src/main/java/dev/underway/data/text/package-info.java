/** Language files, and the texts that come from them. */
@NullMarked
package dev.underway.data.text;

import org.jspecify.annotations.NullMarked;
