/** Three level mutators that work by patching Trench's engine. */
@NullMarked
package com.example.strangeseas;

import org.jspecify.annotations.NullMarked;
