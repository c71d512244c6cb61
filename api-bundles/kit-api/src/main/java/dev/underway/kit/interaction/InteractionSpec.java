package dev.underway.kit.interaction;

import dev.underway.api.content.Spec;
import java.util.Optional;

/** What a provider of interactions says of itself. Immutable, and holds no class of the mod. */
public final class InteractionSpec extends Spec<InteractionSpec> {
    private Optional<String> objectKind = Optional.empty();

    private InteractionSpec(String id) {
        super(id);
    }

    public static InteractionSpec of(String id) {
        return new InteractionSpec(id);
    }

    /** It is asked only about entities of this kind, such as a prefab's id. With none, it is asked about all. */
    public InteractionSpec objectKind(String value) {
        return with(copy -> copy.objectKind = Optional.of(value));
    }

    public Optional<String> objectKind() {
        return objectKind;
    }
}
