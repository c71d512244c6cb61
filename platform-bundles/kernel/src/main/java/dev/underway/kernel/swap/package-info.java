/** The transaction: inspect, plan, stage, commit, retire, probation. Start reading at {@code Transaction}. */
@NullMarked
package dev.underway.kernel.swap;

import org.jspecify.annotations.NullMarked;
