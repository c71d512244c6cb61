/** Named sets of exact versions. */
@NullMarked
package dev.underway.kernel.profile;

import org.jspecify.annotations.NullMarked;
