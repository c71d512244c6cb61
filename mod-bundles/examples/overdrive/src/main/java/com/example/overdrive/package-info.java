/** An example of a stat mutator that stacks. */
@NullMarked
package com.example.overdrive;

import org.jspecify.annotations.NullMarked;
