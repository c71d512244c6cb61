/** Liquids: containers, living bodies, syringes and mixers. */
@Export
@Version("1.0.0")
@NullMarked
package dev.underway.kit.liquid;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
