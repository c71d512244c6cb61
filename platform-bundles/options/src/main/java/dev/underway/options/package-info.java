/** Options and key bindings: what mods declare, and the values in force. */
@NullMarked
package dev.underway.options;

import org.jspecify.annotations.NullMarked;
