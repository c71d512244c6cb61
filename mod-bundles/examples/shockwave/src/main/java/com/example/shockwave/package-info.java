/** An example of a chargeable upgrade. */
@NullMarked
package com.example.shockwave;

import org.jspecify.annotations.NullMarked;
