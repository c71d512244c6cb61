/** Extension points. Nothing here knows any kind of content, or OSGi. */
@NullMarked
package dev.underway.kernel.content;

import org.jspecify.annotations.NullMarked;
