package dev.underway.kernel.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;

/** Makes a bundle of a mod's sources. A service of an optional platform bundle; called on the worker thread. */
public interface Bundler {
    /**
     * One mod to build.
     *
     * @param sources a jar of the mod's folder, with its Java files in UTF-8
     * @param headers the manifest headers that name it
     * @param required the bundles of the mods that it needs
     * @param optional the bundles of those that it can do without
     * @param platform the bundles whose exports any mod may use
     */
    record Job(
            Path sources,
            Map<String, String> headers,
            List<String> exports,
            List<Path> required,
            List<Path> optional,
            List<Bundle> platform) {}

    /**
     * Writes the bundle. The same job gives the same bytes.
     *
     * @return the errors, a line each, in which case nothing was written
     * @throws UnsupportedOperationException if this Java has no compiler
     */
    List<String> bundle(Job job, OutputStream out) throws IOException;

    /** Gets ready, in the background, to build this mod again quickly. Only the first call counts. */
    void rehearse(Job job);
}
