/** An example of an arm that acts while it is held. */
@NullMarked
package com.example.drill;

import org.jspecify.annotations.NullMarked;
