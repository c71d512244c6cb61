/** An example of a toggleable upgrade. */
@NullMarked
package com.example.welder;

import org.jspecify.annotations.NullMarked;
