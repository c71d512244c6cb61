/** The rules of weapons and attachments. */
@NullMarked
package dev.underway.weapons;

import org.jspecify.annotations.NullMarked;
