/**
 * Rolls a profile out across servers. JGroups says who is there and who coordinates. All else is one {@link
 * dev.underway.fleet.Order}, of which every server keeps the greatest that it has seen, and follows it.
 */
@NullMarked
package dev.underway.fleet;

import org.jspecify.annotations.NullMarked;
