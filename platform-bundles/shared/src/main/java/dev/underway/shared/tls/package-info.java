/** TLS from the files that certificate tools write. */
@NullMarked
package dev.underway.shared.tls;

import org.jspecify.annotations.NullMarked;
