package dev.underway.embed;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.jar.JarInputStream;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** One Felix framework, with the bundles that this jar carries. */
final class Container implements AutoCloseable {
    private static final List<String> APIS = List.of("underway-api", "underway-kit-api");
    private static final List<String> CORE = List.of(
            "org.osgi.util.function",
            "org.osgi.util.promise",
            "org.osgi.service.log",
            "org.osgi.service.component",
            "org.apache.felix.scr",
            "underway-kernel",
            "underway-compiler",
            "underway-patches",
            "underway-data");
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(5);

    private final Framework framework;

    private Container(Framework framework) {
        this.framework = framework;
    }

    static Container start(Path cache, List<String> packages, Map<String, String> properties) {
        Map<String, String> config = new HashMap<>();
        // The kernel's store is the record of what is installed. Felix's cache lasts for one run.
        config.put(Constants.FRAMEWORK_STORAGE, cache.toString());
        config.put(Constants.FRAMEWORK_STORAGE_CLEAN, Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT);
        config.put("felix.cache.locking", "false");
        // Staging puts a mod beside a copy of itself.
        config.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        // The JVM has one URL handler factory, and it is the game's to set.
        config.put("felix.service.urlhandlers", "false");
        // Felix would print to the game's standard output. The kernel reports the same failures in its own words.
        config.put("felix.log.level", "0");
        // An extension of the framework would start as it is installed, before its signature is checked.
        config.put("felix.extensions.disable", "true");
        // On Java 17, Flight Recorder makes an event's class refer to one that it generates there.
        config.put(Constants.FRAMEWORK_BOOTDELEGATION, "jdk.jfr.internal.*");

        // The resolver's threads would outlive the framework, and each keeps the loaders of the code that started it.
        config.put("felix.resolver.parallelism", "1");
        config.putAll(properties);
        config.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, exports(packages));
        Framework framework = new FrameworkFactory().newFramework(config);
        onDaemonThread(() -> {
            framework.start();
            return framework;
        });
        return new Container(framework);
    }

    void startBundles(Set<Feature> features, List<Path> extra) {
        onDaemonThread(() -> {
            BundleContext context = framework.getBundleContext();
            List<Bundle> bundles = new ArrayList<>();
            for (String name : Stream.concat(
                            CORE.stream(),
                            features.stream()
                                    .flatMap(Feature::withNeeds)
                                    .distinct()
                                    .map(Feature::bundle))
                    .toList()) {
                bundles.add(context.installBundle("platform:" + name, carried(name)));
            }
            for (Path jar : extra) {
                bundles.add(context.installBundle("platform:" + jar.getFileName(), Files.newInputStream(jar)));
            }
            for (Bundle bundle : bundles) {
                if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start();
                }
            }
            return bundles;
        });
    }

    <T> void offer(Class<T> type, T service) {
        framework.getBundleContext().registerService(type, service, null);
    }

    <T> T service(Class<T> type) {
        BundleContext context = framework.getBundleContext();
        ServiceReference<T> reference = context == null ? null : context.getServiceReference(type);
        T service = context == null || reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new IllegalStateException("Nothing provides " + type.getName()
                    + ". For a part of the kit, name its Feature in Underway.at(home).with(...).");
        }
        return service;
    }

    @Override
    public void close() {
        onDaemonThread(() -> {
            framework.stop();
            return framework.waitForStop(STOP_TIMEOUT.toMillis());
        });
    }

    /** Felix's threads take their daemon status from the caller, and a stuck mod must not keep the JVM alive. */
    private static void onDaemonThread(Callable<?> work) {
        FutureTask<?> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "underway-framework");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get();
        } catch (ExecutionException failure) {
            throw new IllegalStateException("The platform's bundles failed.\n  " + failure.getCause(), failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for the platform's bundles.", interrupted);
        }
    }

    /** The game and the mods share the API's classes, so the framework exports them from the class path. */
    private static String exports(List<String> packages) {
        List<String> exports = new ArrayList<>(packages);
        for (String api : APIS) {
            try (JarInputStream jar = new JarInputStream(carried(api))) {
                exports.add(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return String.join(",", exports);
    }

    private static InputStream carried(String name) {
        return Objects.requireNonNull(
                Container.class.getResourceAsStream("bundles/" + name + ".jar"), name + " is not in underway-embed");
    }
}
