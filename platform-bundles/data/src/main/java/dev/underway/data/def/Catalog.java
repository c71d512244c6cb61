package dev.underway.data.def;

import dev.underway.api.Id;
import dev.underway.data.track.Findings;
import dev.underway.data.xml.Node;
import dev.underway.kernel.spi.Derivation.Member;
import dev.underway.shared.text.Nearest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** All defs after one change, and what the next change can reuse. Immutable. */
record Catalog(
        Map<Id, Node> defs,
        Map<Binding<?>, Binding.Pool<?>> pools,
        Map<Member, List<Object>> contents,
        Patching.Memory patched,
        Map<Node, Resolution.Merged> merged) {
    static final Catalog EMPTY = new Catalog(Map.of(), Map.of(), Map.of(), new Patching.Memory(Map.of()), Map.of());

    /**
     * The catalog of another set of mods.
     *
     * @param typesKnown whether the game has had its chance to declare types
     */
    Catalog next(Map<Member, DefFiles> mods, List<Binding<?>> bindings, boolean typesKnown, Findings findings) {
        Map<Id, Node> written = pooled(mods.values(), findings);
        Map<String, Member> members = new LinkedHashMap<>();
        mods.keySet().forEach(mod -> members.put(mod.mod().id(), mod));
        Patching patching = new Patching(written, members.keySet(), patched, findings);
        mods.values()
                .forEach(mod ->
                        mod.patches().values().forEach(file -> file.content().forEach(patching::apply)));
        Resolution resolution = new Resolution(written, merged);
        Map<Id, Node> resolved = resolution.resolveAll(findings);

        Map<String, List<Map.Entry<Id, Node>>> byType = new LinkedHashMap<>();
        resolved.entrySet()
                .forEach(def -> byType.computeIfAbsent(def.getValue().name(), unused -> new ArrayList<>())
                        .add(def));
        Map<Binding<?>, Binding.Pool<?>> bound = new HashMap<>();
        Map<Member, List<Object>> provided = new LinkedHashMap<>();
        members.values().forEach(mod -> provided.put(mod, new ArrayList<>()));
        for (Binding<?> binding : bindings) {
            Binding.Pool<?> pool = bind(binding, byType.getOrDefault(binding.name(), List.of()), findings);
            bound.put(binding, pool);
            pool.byId().forEach((id, def) -> {
                for (int index = 0; index < def.links().size(); index++) {
                    check(id, def.links().get(index), resolved, findings);
                }
                if (def.content() != null) {
                    Objects.requireNonNull(provided.get(members.get(id.mod()))).add(def.content());
                }
            });
        }
        if (typesKnown) {
            warnOfUnbound(byType, bindings.stream().map(Binding::name).collect(Collectors.toSet()), findings);
        }
        return new Catalog(resolved, bound, provided, patching.memory(), resolution.memory());
    }

    @SuppressWarnings("unchecked")
    <R extends Record> Binding.Pool<R> pool(Binding<R> binding) {
        Binding.Pool<?> pool = pools.get(binding);
        return pool == null ? new Binding.Pool<>(Map.of(), List.of()) : (Binding.Pool<R>) pool;
    }

    private <R extends Record> Binding.Pool<R> bind(
            Binding<R> binding, List<Map.Entry<Id, Node>> ofType, Findings findings) {
        return binding.bind(ofType, pool(binding), findings);
    }

    private Map<Id, Node> pooled(Collection<DefFiles> mods, Findings findings) {
        Map<Id, Node> written = new LinkedHashMap<>(2 * defs.size());
        mods.forEach(mod -> mod.defs()
                .values()
                .forEach(file -> file.content().forEach((id, def) -> {
                    Node first = written.putIfAbsent(id, def);
                    if (first != null) {
                        findings.error(DefFiles.twice(def, first));
                    }
                })));
        return written;
    }

    private static void check(Id from, Shape.Link link, Map<Id, Node> defs, Findings findings) {
        Node target = defs.get(link.target());
        if (target == null || !target.name().equals(link.type())) {
            findings.error(link.node()
                    .mistake("In " + from + ", <" + link.node().name() + "> names " + link.target() + ", which is "
                            + (target == null
                                    ? "no def. "
                                            + Resolution.nearest(link.target().toString(), defs.keySet())
                                    : "a " + target.name() + ". ")
                            + "It takes a " + link.type() + "."));
        }
    }

    private static void warnOfUnbound(
            Map<String, List<Map.Entry<Id, Node>>> byType, Set<String> known, Findings findings) {
        byType.forEach((type, defs) -> {
            if (!known.contains(type)) {
                String nearest = known.stream()
                        .min(Comparator.<String>comparingInt(name -> Nearest.distance(type, name))
                                .thenComparing(name -> name))
                        .map(name -> " The nearest known type is " + name + ".")
                        .orElse("");
                Set<String> told = new HashSet<>();
                defs.stream()
                        .map(Map.Entry::getValue)
                        .filter(def -> told.add(def.place().mod()))
                        .forEach(def -> findings.warn(def.mistake("No code reads defs of the type " + type
                                + ", so they are kept as plain data." + nearest)));
            }
        });
    }
}
