package dev.underway.data.def;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.Ticks;
import dev.underway.api.def.Def;
import dev.underway.api.def.DefPool;
import dev.underway.api.def.Defs;
import dev.underway.api.def.DefsChanged;
import dev.underway.api.state.Data;
import dev.underway.data.track.Findings;
import dev.underway.data.track.Tracker;
import dev.underway.data.xml.Node;
import dev.underway.data.xml.Views;
import dev.underway.kernel.spi.Derivation.Member;
import dev.underway.kernel.spi.Derivations;
import dev.underway.shared.chance.Weighted;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Defs} service. */
@Component(immediate = true, service = Defs.class)
public final class DefSystem implements Defs {
    private final Tracker<DefFiles, Binding<?>, Catalog> tracker;
    private final Mod own;
    private volatile boolean typesKnown;

    @Activate
    public DefSystem(@Reference Derivations kernel, @Reference Mod mod) {
        own = mod;
        tracker = new Tracker<>(kernel, new Rules(), Catalog.EMPTY);
        kernel.add(tracker);
        // A game that embeds the platform declares its types after the first mods have started.
        mod.after(Ticks.NONE, () -> {
            if (!typesKnown) {
                typesKnown = true;
                if (!tracker.value().defs().isEmpty()) {
                    tracker.rebuild();
                }
            }
        });
    }

    @Override
    public <R extends Record> DefPool<R> pool(Mod mod, Class<R> type) {
        return declare(mod, new Binding<>(type, null));
    }

    @Override
    public <R extends Record> DefPool<R> provide(Mod mod, Class<R> type, BiFunction<Id, R, ?> content) {
        return declare(mod, new Binding<>(type, content));
    }

    @Override
    public Map<Id, String> all() {
        Map<Id, String> all = new LinkedHashMap<>();
        tracker.value().defs().forEach((id, def) -> all.put(id, def.name()));
        return all;
    }

    @Override
    public Optional<Data> fields(Id def) {
        return node(def).map(node -> Views.data(node).without("id"));
    }

    @Override
    public List<Origin> trace(Id def) {
        return node(def).map(Views::trace).orElse(List.of()).stream()
                .filter(origin -> !origin.field().equals("id"))
                .toList();
    }

    @Override
    public void export(Writer out) throws IOException {
        Views.export(tracker.value().defs().values(), out);
    }

    private Optional<Node> node(Id def) {
        return Optional.ofNullable(tracker.value().defs().get(def));
    }

    private <R extends Record> DefPool<R> declare(Mod mod, Binding<R> binding) {
        // A game that is a bundle has declared all of its types before any mod starts.
        typesKnown |= mod.id().equals("game") && tracker.value().defs().isEmpty();
        tracker.declare(mod, binding);
        return new DefPool<>() {
            @Override
            public List<Def<R>> all() {
                return tracker.value().pool(binding).all();
            }

            @Override
            public Optional<Def<R>> find(Id id) {
                return Optional.ofNullable(tracker.value().pool(binding).byId().get(id))
                        .map(Binding.Bound::def);
            }

            @Override
            public Optional<Def<R>> draw(RandomGenerator random) {
                return Weighted.pick(all(), Def::weight, random);
            }

            @Override
            public Optional<Def<R>> draw(String tag, RandomGenerator random) {
                return Weighted.pick(all(), def -> def.tags().contains(tag) ? def.weight() : 0, random);
            }
        };
    }

    private final class Rules implements Tracker.Rules<DefFiles, Binding<?>, Catalog> {
        @Override
        public Optional<DefFiles> read(Member mod, Optional<DefFiles> before, Findings findings) {
            return DefFiles.read(mod, before, findings);
        }

        @Override
        public Catalog combine(
                Map<Member, DefFiles> mods,
                List<Tracker.Declared<Binding<?>>> declared,
                Catalog before,
                Findings findings) {
            return before.next(
                    mods,
                    declared.stream().<Binding<?>>map(Tracker.Declared::what).toList(),
                    typesKnown,
                    findings);
        }

        @Override
        public Map<Member, List<Object>> contents(Catalog before, Catalog after) {
            Map<Member, List<Object>> changed = new LinkedHashMap<>(after.contents());
            changed.entrySet()
                    .removeIf(mod -> same(mod.getValue(), before.contents().getOrDefault(mod.getKey(), List.of())));
            return changed;
        }

        @Override
        public void changed() {
            own.publish(new DefsChanged());
        }

        private static boolean same(List<Object> one, List<Object> other) {
            return one.size() == other.size()
                    && IntStream.range(0, one.size()).allMatch(index -> one.get(index) == other.get(index));
        }
    }
}
