package dev.underway.kernel.felix;

import dev.underway.kernel.store.Link;

/**
 * Something that a version needs and did not get.
 *
 * @param versions the versions that would do, in words, or "" for any
 */
public record Need(Link link, String versions) {}
