/** One of each of the kit's powers. They keep to the common stats, and so suit any game that reads those. */
@NullMarked
package com.example.powers;

import org.jspecify.annotations.NullMarked;
