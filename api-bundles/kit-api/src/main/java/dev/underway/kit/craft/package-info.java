/** Crafting: recipes, and the tree of tabs that shows them. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.craft;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
