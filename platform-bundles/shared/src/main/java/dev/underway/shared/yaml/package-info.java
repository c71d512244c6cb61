/** Flat YAML files that people edit, read with their places and changed without losing a comment. */
@NullMarked
package dev.underway.shared.yaml;

import org.jspecify.annotations.NullMarked;
