/** Reads commands as people type and save them. */
@NullMarked
package dev.underway.shell.script;

import org.jspecify.annotations.NullMarked;
