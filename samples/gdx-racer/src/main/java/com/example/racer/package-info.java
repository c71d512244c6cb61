/** A small libGDX game that embeds Underway. */
@NullMarked
package com.example.racer;

import org.jspecify.annotations.NullMarked;
