package dev.underway.benchmarks;

import dev.underway.fixtures.game.Spell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** Felix and Declarative Services alone, by {@code Bundle.update}. A game must stand still for all of it. */
final class FelixSide implements Side {
    private final Framework framework;
    private @Nullable Bundle mod;

    FelixSide(Path folder, Path bundles, List<Path> neighbours) throws BundleException, IOException {
        framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        folder.toString(),
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        Spell.class.getPackageName(),
                        "felix.service.urlhandlers",
                        "false"));
        framework.start();
        List<Bundle> installed = new ArrayList<>();
        try (Stream<Path> jars = Files.list(bundles)) {
            for (Path jar : Stream.concat(jars, neighbours.stream()).toList()) {
                installed.add(
                        framework.getBundleContext().installBundle(jar.toUri().toString()));
            }
        }
        for (Bundle bundle : installed) {
            bundle.start();
        }
    }

    @Override
    public Swap swap(Path jar) throws BundleException, IOException, InterruptedException {
        BundleContext context = framework.getBundleContext();
        long start = System.nanoTime();
        if (mod == null) {
            mod = context.installBundle(SmallMod.ID, Files.newInputStream(jar));
            mod.start();
        } else {
            mod.update(Files.newInputStream(jar));
        }
        Sighting sighting = Sighting.of((Spell) context.getService(mod.getRegisteredServices()[0]));
        long time = System.nanoTime() - start;
        CountDownLatch refreshed = new CountDownLatch(1);
        framework.adapt(FrameworkWiring.class).refreshBundles(null, event -> refreshed.countDown());
        refreshed.await();
        return new Swap(sighting, time, time);
    }

    @Override
    public int running() {
        BundleContext context = framework.getBundleContext();
        return (int) Stream.of(context.getBundles())
                .flatMap(bundle -> Stream.ofNullable(bundle.getRegisteredServices()))
                .flatMap(Stream::of)
                .filter(service -> context.getService(service) instanceof Spell)
                .count();
    }

    @Override
    public void close() {
        try {
            framework.stop();
            framework.waitForStop(0);
        } catch (BundleException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
