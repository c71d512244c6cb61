/** Records each transaction: in the audit log, and for Flight Recorder. */
@NullMarked
package dev.underway.audit;

import org.jspecify.annotations.NullMarked;
