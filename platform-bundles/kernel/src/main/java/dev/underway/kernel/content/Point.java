package dev.underway.kernel.content;

import dev.underway.api.Id;
import dev.underway.api.content.Extension;
import dev.underway.api.content.ExtensionPoint;
import dev.underway.api.content.Kind;
import dev.underway.kernel.guard.Guard;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** One extension point: its rules, and the snapshot that the game sees. */
final class Point<T> implements ExtensionPoint<T> {
    private final Kind<T> kind;
    private final Guard guard;
    private volatile Snapshot<T> snapshot = Snapshot.of(List.of(), Map.of());

    Point(Kind<T> kind, Guard guard) {
        this.kind = kind;
        this.guard = guard;
    }

    @Override
    public List<Extension<T>> all() {
        return snapshot.inOrder();
    }

    @Override
    public Optional<Extension<T>> find(Id id) {
        return snapshot.find(id);
    }

    @Override
    public void forEach(Consumer<? super T> hook) {
        forEach((content, consumer) -> consumer.accept(content), hook);
    }

    @Override
    public <A> void forEach(BiConsumer<? super T, ? super A> hook, A argument) {
        List<Extension<T>> all = all();
        for (int index = 0; index < all.size(); index++) {
            all.get(index).run(hook, argument);
        }
    }

    Kind<T> kind() {
        return kind;
    }

    Guard guard() {
        return guard;
    }

    Snapshot<T> snapshot() {
        return snapshot;
    }

    void show(Snapshot<T> next) {
        snapshot = next;
    }
}
