/** A mutator that uses nothing of any one game. */
@NullMarked
package com.example.slipstream;

import org.jspecify.annotations.NullMarked;
