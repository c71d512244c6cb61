package dev.underway.benchmarks.boot;

import dev.underway.fixtures.game.Spell;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** Felix and Declarative Services alone. After the first start, Felix finds all its bundles in its own cache. */
public final class FelixGame {
    private FelixGame() {}

    public static void main(String[] arguments) throws BundleException, InterruptedException, InvalidSyntaxException {
        Framework framework = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        new File(arguments[0], "cache").getPath(),
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                        Spell.class.getPackageName(),
                        "felix.service.urlhandlers",
                        "false"));
        framework.start();
        BundleContext context = framework.getBundleContext();
        if (context.getBundles().length == 1) {
            install(context, new File("benchmarks/target/bundles"));
            install(context, new File(arguments[0], "mods"));
        }
        List<String> answers = new ArrayList<>();
        for (ServiceReference<Spell> spell : context.getServiceReferences(Spell.class, null)) {
            answers.add(context.getService(spell).cast());
        }
        Collections.sort(answers);
        System.out.println(String.join(" ", answers));
        framework.stop();
        framework.waitForStop(0);
    }

    private static void install(BundleContext context, File folder) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (File jar : Objects.requireNonNull(folder.listFiles())) {
            bundles.add(context.installBundle(jar.toURI().toString()));
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
    }
}
