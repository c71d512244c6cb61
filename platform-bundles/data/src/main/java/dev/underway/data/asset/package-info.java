/** Assets and their overrides. */
@NullMarked
package dev.underway.data.asset;

import org.jspecify.annotations.NullMarked;
