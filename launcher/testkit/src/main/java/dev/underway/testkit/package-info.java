/** Tests of a mod on the real platform, with JUnit 5. */
@NullMarked
package dev.underway.testkit;

import org.jspecify.annotations.NullMarked;
