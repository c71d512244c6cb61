/** The mods' commands: reading a line, checking who may run it, and running it. */
@NullMarked
package dev.underway.commands;

import org.jspecify.annotations.NullMarked;
