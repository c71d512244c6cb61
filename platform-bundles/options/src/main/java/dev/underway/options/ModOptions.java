package dev.underway.options;

import dev.underway.api.Mod;
import dev.underway.api.option.Config;
import dev.underway.api.option.OptionSpec;
import dev.underway.api.option.Options;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;

/** The {@link Options} service, of which each version of a mod gets its own. */
@Component(scope = ServiceScope.BUNDLE)
public final class ModOptions implements Options {
    private final Catalogue catalogue;
    private final ServiceReference<Mod> handles;
    private final BundleContext user;
    private final Set<String> keys = new HashSet<>();
    private final Set<Optional<String>> files = new HashSet<>();

    @Activate
    public ModOptions(
            @Reference OptionSystem system, @Reference ServiceReference<Mod> handles, ComponentContext context) {
        this.catalogue = system.catalogue();
        this.handles = handles;
        this.user = context.getUsingBundle().getBundleContext();
    }

    @Override
    public synchronized <T> Config<T> declare(OptionSpec<T> spec) {
        if (user.getBundle().getBundleId() == 0) {
            throw new IllegalStateException("Only a mod can declare options. Declare the game's in its base mod.");
        }
        Form<T> form = new Form<>(spec);
        if (files.contains(spec.file())) {
            throw new IllegalArgumentException("Two declarations of options have one file. Give one a file(\"name\").");
        }
        for (String key : form.rules().keySet()) {
            if (keys.contains(key)) {
                throw new IllegalArgumentException("Two options are named " + key + ". Rename one.");
            }
        }
        Mod mod = user.getService(handles);
        String name = mod.id() + spec.file().map(file -> "/" + file).orElse("");
        Sheet<T> sheet = new Sheet<>(mod, form, catalogue.folder().open(name, mod.log()), catalogue);
        files.add(spec.file());
        keys.addAll(form.rules().keySet());
        user.registerService(Config.class.getName(), sheet, null);
        return sheet;
    }
}
