/** The server's end of the page: commands in, scenes out. */
@NullMarked
package dev.underway.trench.engine.page;

import org.jspecify.annotations.NullMarked;
