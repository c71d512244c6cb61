package dev.underway.trench.engine.world;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Spec;
import dev.underway.api.host.Platform;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** One of the game's extension points, with the specs of what is in play. Specs hold no class of any mod. */
public final class Roster<T, S> {
    private final ExtensionPoint<T> point;
    private final Class<S> specType;
    private List<Extension<T>> seen = List.of();
    private Map<Id, S> live = Map.of();

    Roster(Platform platform, String name, Class<T> type, Class<S> specType, Function<T, S> spec) {
        this.point = platform.extensionPoint(new Named<>(name, type, spec));
        this.specType = specType;
    }

    /** In the common order. The same map is returned until something changes. */
    public Map<Id, S> live() {
        List<Extension<T>> all = point.all();
        if (!all.equals(seen)) {
            Map<Id, S> specs = new LinkedHashMap<>();
            all.forEach(extension -> specs.put(extension.id(), extension.prepared(specType)));
            live = Collections.unmodifiableMap(specs);
            seen = all;
        }
        return live;
    }

    S require(Id id) {
        S spec = live().get(id);
        if (spec == null) {
            throw new IllegalArgumentException(
                    "No running mod provides " + id + ". There are " + live().keySet() + ".");
        }
        return spec;
    }

    <A> void run(Id id, BiConsumer<T, A> hook, A argument) {
        point.find(id).ifPresent(extension -> extension.run(hook, argument));
    }

    private record Named<T>(String name, Class<T> type, Function<T, ?> spec) implements Kind<T> {
        @Override
        public Object prepare(T content, Spec<?> given, Mod mod) {
            return Objects.requireNonNull(spec.apply(content), "spec");
        }
    }
}
