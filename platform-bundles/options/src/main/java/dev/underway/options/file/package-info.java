/** Options files: read as people edit them, and changed without disturbing what they wrote. It knows no declaration. */
@NullMarked
package dev.underway.options.file;

import org.jspecify.annotations.NullMarked;
