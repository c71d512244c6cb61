/** An example of a selectable upgrade. */
@NullMarked
package com.example.echosounder;

import org.jspecify.annotations.NullMarked;
