/** The pinger. */
@NullMarked
package com.example.pinger;

import org.jspecify.annotations.NullMarked;
