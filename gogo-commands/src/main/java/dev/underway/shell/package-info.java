/** What a launcher sees of the shell. The launcher exports this package from its class path, so that both share it. It is no API. */
@Export(attribute = "x-internal:=true", substitution = Export.Substitution.PROVIDER)
@Version("0.1.0")
@NullMarked
package dev.underway.shell;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
