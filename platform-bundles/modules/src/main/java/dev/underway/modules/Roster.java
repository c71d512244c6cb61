package dev.underway.modules;

import dev.underway.api.content.Extension;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Spec;
import dev.underway.api.host.Platform;
import dev.underway.kit.Cause;
import dev.underway.kit.module.ModuleProvider;
import dev.underway.kit.module.ModuleSpec;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The modules in play, in the order of every step: those for every construct, and then the main-only ones. */
final class Roster {
    private final Set<Extension<ModuleProvider>> attached = new HashSet<>();
    private Supplier<List<Extension<ModuleProvider>>> listed = List::of;
    private List<Extension<ModuleProvider>> orderedFrom = List.of();
    private List<Extension<ModuleProvider>> ordered = List.of();

    static ModuleSpec spec(Extension<ModuleProvider> provider) {
        return (ModuleSpec) provider.spec();
    }

    void open(Platform platform, Yard yard) {
        listed = platform.extensionPoint(new Rules(yard))::all;
    }

    /** Allocates nothing while the mods stay as they are. */
    List<Extension<ModuleProvider>> ordered() {
        List<Extension<ModuleProvider>> all = listed.get();
        if (all != orderedFrom) {
            orderedFrom = all;
            ordered = all.stream()
                    .sorted(Comparator.comparing(provider -> spec(provider).mainOnly()))
                    .toList();
        }
        return ordered;
    }

    /** During a commit, the point lists providers that are not attached yet, or no longer. */
    boolean attached(Extension<ModuleProvider> provider) {
        return attached.contains(provider);
    }

    private final class Rules implements Kind<ModuleProvider> {
        private final Yard yard;

        Rules(Yard yard) {
            this.yard = yard;
        }

        @Override
        public Class<ModuleProvider> type() {
            return ModuleProvider.class;
        }

        @Override
        public String name() {
            return "module";
        }

        @Override
        public Optional<String> refuseReplacement(Spec<?> replacement, Spec<?> replaced) {
            Optional<Class<?>> offered = ((ModuleSpec) replacement).provides();
            return ((ModuleSpec) replaced)
                    .provides()
                    .filter(needed -> offered.filter(needed::isAssignableFrom).isEmpty())
                    .map(needed -> "It must provide " + needed.getName() + ", as the module that it replaces does, and "
                            + offered.map(type -> describe(type, needed)).orElse("it provides nothing")
                            + ". Implement that interface, and name it in ModuleSpec.provides(...).");
        }

        @Override
        public void detach(List<Extension<ModuleProvider>> leaving) {
            leaving.forEach(attached::remove);
            yard.endDetached();
        }

        @Override
        public void attach(List<Extension<ModuleProvider>> arrived) {
            attached.addAll(arrived);
            yard.linkAll(Cause.SWAP);
        }

        private static String describe(Class<?> offered, Class<?> needed) {
            return offered.getName().equals(needed.getName())
                    ? "it has a copy of its own where it should import that package"
                    : "it provides " + offered.getName();
        }
    }
}
