/** What one call costs, measured with JMH in JVMs that have the agent. */
@NullMarked
package dev.underway.benchmarks.calls;

import org.jspecify.annotations.NullMarked;
