package dev.underway.modules;

import dev.underway.api.content.Extension;
import dev.underway.kit.module.ModuleHandle;
import dev.underway.kit.module.ModuleProvider;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Looks its module up for each call, so that it never holds one that has gone. */
final class Handle<T> implements ModuleHandle<T> {
    private final Roster roster;
    private final KitConstruct construct;
    private final Class<T> type;

    Handle(Roster roster, KitConstruct construct, Class<T> type) {
        this.roster = roster;
        this.construct = construct;
        this.type = type;
    }

    @Override
    public Optional<String> mod() {
        return Optional.ofNullable(find()).map(site -> site.provider().mod());
    }

    @Override
    public boolean run(Consumer<? super T> call) {
        KitSite site = find();
        return site != null && site.invoke(call);
    }

    @Override
    public <R> R call(Function<? super T, ? extends R> call, R fallback) {
        KitSite site = find();
        return site == null ? fallback : site.ask(call, fallback);
    }

    private @Nullable KitSite find() {
        List<Extension<ModuleProvider>> providers = roster.ordered();
        for (int i = 0; i < providers.size(); i++) {
            Extension<ModuleProvider> provider = providers.get(i);
            KitSite site = (Roster.spec(provider).mainOnly() ? construct.main() : construct).site(provider);
            if (site != null && site.provides(type)) {
                return construct.entity().alive() ? site : null;
            }
        }
        return null;
    }
}
