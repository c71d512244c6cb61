/** The commands: thin, over the platform's services. */
@NullMarked
package dev.underway.shell.command;

import org.jspecify.annotations.NullMarked;
