/** An example of a passive upgrade. */
@NullMarked
package com.example.floodlight;

import org.jspecify.annotations.NullMarked;
