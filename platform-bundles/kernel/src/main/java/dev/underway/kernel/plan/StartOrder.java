package dev.underway.kernel.plan;

import dev.underway.kernel.store.Artifact;
import dev.underway.kernel.store.Link;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Puts mods after those that they need or declare to come after, and otherwise by id. A circle is broken by id too. */
public final class StartOrder {
    private final Map<Link, List<Artifact>> suppliers = new HashMap<>();
    private final Map<String, List<Artifact>> ahead = new HashMap<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Artifact> order = new ArrayList<>();

    private StartOrder() {}

    public static List<Artifact> of(Collection<Artifact> artifacts) {
        StartOrder start = new StartOrder();
        for (Artifact artifact : artifacts) {
            for (Link link : artifact.links().offers().keySet()) {
                start.suppliers
                        .computeIfAbsent(link, unused -> new ArrayList<>())
                        .add(artifact);
            }
            for (String later : artifact.declaration().order().before()) {
                if (!artifact.declaration().depends().containsKey(later)) {
                    start.ahead
                            .computeIfAbsent(later, unused -> new ArrayList<>())
                            .add(artifact);
                }
            }
        }
        start.visitAll(artifacts.stream());
        return start.order;
    }

    private void visitAll(Stream<Artifact> artifacts) {
        for (Artifact artifact :
                artifacts.sorted(Comparator.comparing(Artifact::id)).toList()) {
            if (seen.add(artifact.id())) {
                Stream<Link> after =
                        artifact.declaration().order().after().stream().map(mod -> new Link(Link.Type.MOD, mod));
                visitAll(Stream.concat(
                        Stream.concat(artifact.links().needs().stream(), after)
                                .flatMap(link -> suppliers.getOrDefault(link, List.of()).stream()),
                        ahead.getOrDefault(artifact.id(), List.of()).stream()));
                order.add(artifact);
            }
        }
    }
}
