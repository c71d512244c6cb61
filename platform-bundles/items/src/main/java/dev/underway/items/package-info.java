/** The rules of items and inventories. */
@NullMarked
package dev.underway.items;

import org.jspecify.annotations.NullMarked;
