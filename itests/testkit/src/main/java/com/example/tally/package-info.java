/** The mod that the testing guide tests. */
@NullMarked
package com.example.tally;

import org.jspecify.annotations.NullMarked;
