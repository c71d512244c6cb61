/** Files that survive a crash. */
@NullMarked
package dev.underway.shared.file;

import org.jspecify.annotations.NullMarked;
