/** What a mod's class files say of it before any of them is loaded: whether they link, and what they use. */
@NullMarked
package dev.underway.kernel.check;

import org.jspecify.annotations.NullMarked;
