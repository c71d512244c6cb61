/** The menus, as plain data that one piece of the page draws, with what each of their buttons does. */
@NullMarked
package dev.underway.trench.engine.menu;

import org.jspecify.annotations.NullMarked;
