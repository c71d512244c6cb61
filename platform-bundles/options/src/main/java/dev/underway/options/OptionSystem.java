package dev.underway.options;

import dev.underway.api.Mod;
import dev.underway.api.host.Platform;
import dev.underway.api.option.Keyboard;
import dev.underway.api.option.OptionMenu;
import dev.underway.internal.ContentOptions;
import dev.underway.internal.SharedOptions;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Opens the extension point, and offers the services that games and shells use. */
@Component(immediate = true, service = OptionSystem.class)
public final class OptionSystem {
    private final Catalogue catalogue;
    private final List<ServiceRegistration<?>> services;

    @Activate
    public OptionSystem(@Reference Platform platform, @Reference Mod mod, BundleContext context) {
        catalogue = new Catalogue(platform, mod);
        platform.extensionPoint(catalogue);
        services = List.of(
                context.registerService(OptionMenu.class, new Menu(catalogue), null),
                context.registerService(ContentOptions.class, new OnBehalf(catalogue), null),
                context.registerService(Keyboard.class, catalogue.bindings(), null),
                context.registerService(SharedOptions.class, catalogue, null));
    }

    Catalogue catalogue() {
        return catalogue;
    }

    @Deactivate
    void deactivate() {
        services.forEach(ServiceRegistration::unregister);
        catalogue.folder().close();
    }
}
