/** What the kit's systems share: content that acts on entities for as long as both are there. */
@NullMarked
package dev.underway.shared.stint;

import org.jspecify.annotations.NullMarked;
