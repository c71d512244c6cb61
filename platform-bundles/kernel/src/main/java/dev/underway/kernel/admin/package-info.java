/** Where changes come from, and what is asked about them: the services, the mods folders, start-up, Felix's commands. */
@NullMarked
package dev.underway.kernel.admin;

import org.jspecify.annotations.NullMarked;
