package dev.underway.modules;

import dev.underway.api.Mod;
import dev.underway.api.Order;
import dev.underway.api.entity.Entity;
import dev.underway.api.entity.EntityMoved;
import dev.underway.api.entity.EntityRemoving;
import dev.underway.api.host.Platform;
import dev.underway.api.state.Loaded;
import dev.underway.api.state.Loading;
import dev.underway.api.state.Pasted;
import dev.underway.api.state.Saving;
import dev.underway.api.state.StateSpec;
import dev.underway.kit.Cause;
import dev.underway.kit.module.Construct;
import dev.underway.kit.module.Layout;
import dev.underway.kit.module.Modules;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Modules} service: connects the constructs to the kernel's events and to the extension point. */
@Component(immediate = true)
public final class ModuleSystem implements Modules {
    private static final Order RESTORE = Order.of(1000);

    /** Modules start before the upgrades that may use them, and stop after those, but before the game's listeners. */
    private static final Order HOOKS = Order.of(900);

    private final Yard yard;

    @Activate
    public ModuleSystem(@Reference Platform platform, @Reference Mod mod) {
        Roster roster = new Roster();
        yard = new Yard(roster);
        roster.open(platform, yard);
        Archive archive =
                new Archive(yard, platform.entities(), mod.entityState(StateSpec.of("construct", Archive.Saved.EMPTY)));
        mod.on(EntityRemoving.class, HOOKS, event -> yard.removing(event.entity()));
        mod.on(EntityMoved.class, HOOKS, event -> yard.moved(event.entity()));
        mod.on(Saving.class, Order.of(-1000), event -> archive.save(event.entities()));
        mod.on(Loading.class, HOOKS, event -> yard.clear());
        mod.on(Loaded.class, RESTORE, event -> archive.restore());
        mod.on(Loaded.class, HOOKS, event -> yard.linkAll(Cause.LOAD));
        mod.on(Pasted.class, RESTORE, event -> archive.restore(event.entities()));
        mod.on(Pasted.class, HOOKS, event -> yard.link(event.entities(), Cause.LOAD));
    }

    @Override
    public Construct assemble(Layout layout) {
        return yard.assemble(layout, null);
    }

    @Override
    public Optional<Construct> construct(Entity entity) {
        return Optional.ofNullable(yard.construct(entity));
    }
}
