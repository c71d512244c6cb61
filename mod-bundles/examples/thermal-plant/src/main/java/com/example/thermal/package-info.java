/** An example of a module that replaces another. */
@NullMarked
package com.example.thermal;

import org.jspecify.annotations.NullMarked;
