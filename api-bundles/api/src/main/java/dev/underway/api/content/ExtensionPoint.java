package dev.underway.api.content;

import dev.underway.api.Id;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** The content of one kind that the running mods provide. It changes only between ticks. Game thread. */
@ProviderType
public interface ExtensionPoint<T> {
    /** An immutable snapshot in the common order. The same list is returned until something changes. */
    List<Extension<T>> all();

    /** Allocates nothing. */
    Optional<Extension<T>> find(Id id);

    /** Calls each content in order under the fault guard. One that throws does not stop the others. */
    void forEach(Consumer<? super T> hook);

    /** The same with an argument, so that a hot path needs no capturing lambda. */
    <A> void forEach(BiConsumer<? super T, ? super A> hook, A argument);
}
