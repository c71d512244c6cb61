/** The web service, on the Jetty that Felix HTTP carries. */
@NullMarked
package dev.underway.web.jetty;

import org.jspecify.annotations.NullMarked;
