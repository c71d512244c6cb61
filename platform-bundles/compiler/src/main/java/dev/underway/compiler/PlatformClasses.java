package dev.underway.compiler;

import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Resource;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** The classes that the platform's bundles export, and the annotations that exist only for compilers. */
final class PlatformClasses {
    private final Map<String, BundleWiring> exporters = new HashMap<>();
    private final Map<String, Map<String, Resource>> folders = new HashMap<>();

    PlatformClasses(List<Bundle> platform) throws IOException {
        for (Bundle bundle : platform) {
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            if (wiring != null && bundle.getBundleId() != Constants.SYSTEM_BUNDLE_ID) {
                for (BundleCapability export : wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
                    exporters.putIfAbsent(
                            String.valueOf(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))
                                    .replace('.', '/'),
                            wiring);
                }
            }
        }
        for (String name : List.of("component", "osgi", "jspecify")) {
            try (InputStream in = Objects.requireNonNull(
                    PlatformClasses.class.getResourceAsStream("/annotations/" + name + ".jar"))) {
                new Jar(name, in)
                        .getDirectories()
                        .forEach((folder, files) -> folders.put(folder, files == null ? Map.of() : files));
            }
        }
        folders.keySet().removeAll(exporters.keySet());
    }

    /** The files of one package, by path. */
    Map<String, Resource> in(String folder) throws IOException {
        BundleWiring exporter = exporters.get(folder);
        if (exporter != null && !folders.containsKey(folder)) {
            Map<String, Resource> files = new HashMap<>();
            for (String path : exporter.listResources(folder, "*.class", BundleWiring.LISTRESOURCES_LOCAL)) {
                try (InputStream in =
                        Objects.requireNonNull(exporter.getClassLoader().getResourceAsStream(path))) {
                    files.put(path, new EmbeddedResource(in.readAllBytes(), 0));
                }
            }
            folders.put(folder, files);
        }
        return folders.getOrDefault(folder, Map.of());
    }
}
