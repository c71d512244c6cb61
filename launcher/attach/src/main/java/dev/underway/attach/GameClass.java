package dev.underway.attach;

import java.net.URL;
import java.util.Optional;

/** Where the class with the tick method came from. */
record GameClass(ClassLoader loader, Optional<URL> source) {}
