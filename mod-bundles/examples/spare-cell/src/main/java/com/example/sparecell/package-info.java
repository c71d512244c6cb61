/** An upgrade that uses nothing of any one game. */
@NullMarked
package com.example.sparecell;

import org.jspecify.annotations.NullMarked;
