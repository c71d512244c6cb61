/** The rules of constructs and their modules. */
@NullMarked
package dev.underway.modules;

import org.jspecify.annotations.NullMarked;
