/** Gogo sessions, on a terminal or over a script. */
@NullMarked
package dev.underway.shell.session;

import org.jspecify.annotations.NullMarked;
