/** A second version of the drill arm, to swap in while the first is held. */
@NullMarked
package com.example.drill;

import org.jspecify.annotations.NullMarked;
