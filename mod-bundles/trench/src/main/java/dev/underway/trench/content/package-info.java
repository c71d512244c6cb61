/** All of Trench's content. It uses the public API alone, like anyone's mod. */
@NullMarked
package dev.underway.trench.content;

import org.jspecify.annotations.NullMarked;
