package dev.underway.kernel.content;

import dev.underway.api.Mod;
import dev.underway.api.content.Content;
import dev.underway.api.content.Family;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import dev.underway.kernel.log.Faults;
import dev.underway.kernel.own.Lifetime;
import dev.underway.kernel.problem.Problem;
import dev.underway.kernel.problem.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** One service of a mod, and the content that has been found in it so far. */
public final class Offering {
    private final Mod mod;
    private final Lifetime lifetime;
    private final Object service;
    private final int ranking;
    private final Set<Point<?>> asked = new HashSet<>();
    private final List<Provided<?>> contents = new CopyOnWriteArrayList<>();
    private @Nullable List<Object> members;
    private volatile boolean withdrawn;

    public Offering(Mod mod, Lifetime lifetime, Object service, int ranking) {
        this.mod = mod;
        this.lifetime = lifetime;
        this.service = service;
        this.ranking = ranking;
    }

    public boolean isOf(Object other) {
        return service == other;
    }

    public Object service() {
        return service;
    }

    public boolean hasContent() {
        return !contents.isEmpty();
    }

    /** The service is being unregistered. Its content leaves with the next commit that names it, and never arrives. */
    public void withdraw() {
        withdrawn = true;
    }

    /** Lets go of the mod's objects in every extension that the game may have kept. */
    public void release() {
        contents.forEach(Provided::release);
    }

    boolean withdrawn() {
        return withdrawn;
    }

    List<Provided<?>> contents() {
        return contents;
    }

    /** Asks the service what it has for the points that have not asked yet. Runs the mod's code. */
    synchronized void describe(List<Point<?>> points) {
        for (Point<?> point : points) {
            if (asked.add(point)) {
                members().forEach(member -> describe(point, member));
            }
        }
    }

    private List<Object> members() {
        if (members == null) {
            List<Object> all = new ArrayList<>(List.of(service));
            if (service instanceof Family family) {
                try {
                    all.addAll(lifetime.timed(() -> List.copyOf(family.members())));
                } catch (Throwable thrown) {
                    throw Refusal.thrown(lifetime.owner().id(), "its family " + nameOf(service), thrown);
                }
            }
            members = all;
        }
        return members;
    }

    private <T> void describe(Point<T> point, Object member) {
        Kind<T> kind = point.kind();
        if (!kind.type().isInstance(member)) {
            return;
        }
        T content = kind.type().cast(member);
        try {
            if (kind.accepts(content)) {
                Spec<?> spec = content instanceof Content described
                        ? Objects.requireNonNull(lifetime.timed(described::spec), "spec() returned null")
                        : Spec.named(Names.hyphenated(nameOf(content))).priority(ranking);
                contents.add(new Provided<>(point, lifetime, content, spec, kind.prepare(content, spec, mod)));
            }
        } catch (Refused refused) {
            throw new Refusal(
                    mod.id(),
                    Problem.failed(
                            Faults.printable(String.valueOf(refused.getMessage())), Faults.printable(refused.fix())));
        } catch (Throwable thrown) {
            throw Refusal.thrown(
                    lifetime.owner().id(), "setting up its " + kind.name() + " " + nameOf(content), thrown);
        }
    }

    private static String nameOf(Object content) {
        return Names.simple(content.getClass());
    }
}
