package dev.underway.itests.swap;

import static org.ops4j.pax.exam.CoreOptions.bootDelegationPackage;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;

import dev.underway.api.host.Platform;
import dev.underway.api.host.Settings;
import dev.underway.fixtures.Rig;
import dev.underway.fixtures.game.Notes;
import dev.underway.fixtures.game.Spell;
import dev.underway.internal.Kernel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import javax.inject.Inject;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerSuite;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Opens a platform on a new home for each test, and checks afterwards that no version and no bundle stayed behind. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerSuite.class)
public abstract class OnFelix {
    static final Path BUNDLES = Path.of("target", "bundles").toAbsolutePath();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Inject
    Kernel kernel;

    @Inject
    BundleContext context;

    final List<String> console = new CopyOnWriteArrayList<>();
    Path home;
    Rig rig;
    private List<Bundle> platformBundles;

    @Configuration
    public Option[] felix() throws IOException {
        List<Option> options = new ArrayList<>();
        options.add(junitBundles());
        options.add(bootDelegationPackage("org.assertj.*"));
        options.add(frameworkProperty(Constants.FRAMEWORK_BUNDLE_PARENT).value("framework"));
        options.add(frameworkProperty(Constants.FRAMEWORK_BSNVERSION).value("multiple"));
        options.add(frameworkProperty("felix.log.level").value("0"));
        try (JarFile api = new JarFile(BUNDLES.resolve("underway-api.jar").toFile())) {
            options.add(systemPackages(
                    api.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE),
                    "dev.underway.fixtures",
                    "dev.underway.fixtures.game",
                    "org.slf4j;version=1.7.36"));
        }
        for (String name : List.of(
                "org.osgi.util.function",
                "org.osgi.util.promise",
                "org.osgi.service.log",
                "org.osgi.service.component",
                "org.apache.felix.scr",
                "underway-kernel")) {
            options.add(bundle(BUNDLES.resolve(name + ".jar").toUri().toString()));
        }
        return options.toArray(Option[]::new);
    }

    @Before
    public void open() throws IOException {
        Notes.take();
        platformBundles = List.of(context.getBundles());
        home = folder.newFolder("home").toPath();
        open(settings -> settings);
    }

    @After
    public void close() {
        rig.platform().close();
        Rig.await(() -> List.of(context.getBundles()).equals(platformBundles));
    }

    void restart() {
        restart(settings -> settings);
    }

    void restart(UnaryOperator<Settings> change) {
        rig.platform().close();
        open(change);
    }

    /** Returns when the platform's own rollbacks and suspensions are over. */
    void tickAndSettle(int ticks) {
        rig.tick(ticks);
        rig.mods().settle();
    }

    String problemOf(String mod) {
        return rig.mods().find(mod).orElseThrow().problem().orElseThrow();
    }

    /** Closes the platform, so that the file is complete. */
    String logFile() throws IOException {
        rig.platform().close();
        return Files.readString(home.resolve("logs/underway.log"));
    }

    List<Bundle> bundlesOf(String mod) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> mod.equals(bundle.getSymbolicName()))
                .toList();
    }

    private void open(UnaryOperator<Settings> change) {
        Platform platform = kernel.open(change.apply(Settings.at(home).console(console::add)));
        rig = new Rig(platform, folder.getRoot().toPath().resolve("work"));
        platform.extensionPoint(Spell.class);
    }
}
