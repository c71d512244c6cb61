/** An example of an arm that acts on a press, and has an alternate use. */
@NullMarked
package com.example.torpedo;

import org.jspecify.annotations.NullMarked;
