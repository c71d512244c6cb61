/** How each of the three follows the transactions, and reports what is wrong in a file. */
@NullMarked
package dev.underway.data.track;

import org.jspecify.annotations.NullMarked;
