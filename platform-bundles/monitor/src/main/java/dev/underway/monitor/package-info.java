/** The health route and the Prometheus metrics. */
@NullMarked
package dev.underway.monitor;

import org.jspecify.annotations.NullMarked;
