package dev.underway.kernel.own;

import dev.underway.api.Order;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.function.Consumer;

/** One listener to one class of event. */
final class Listener<E> extends Contribution {
    private final Class<E> type;
    private final Consumer<? super E> listener;
    private final String what;

    Listener(OwnedScope scope, Class<E> type, Order order, Consumer<? super E> listener) {
        super(scope, order);
        if (Modifier.isAbstract(type.getModifiers())) {
            throw new IllegalArgumentException("No event is exactly a " + type.getName()
                    + ", since it is abstract. Listen to each class of event that you want.");
        }
        this.type = type;
        this.listener = Objects.requireNonNull(listener, "listener");
        this.what = "listener to " + type.getSimpleName();
    }

    void tell(Object event) {
        if (on()) {
            lifetime().machinery().guard().run(lifetime().owner(), what, Listener<E>::accept, this, event);
        }
    }

    private void accept(Object event) {
        listener.accept(type.cast(event));
    }

    @Override
    void begin() {
        lifetime().machinery().events().add(type, this);
    }

    @Override
    void end() {
        lifetime().machinery().events().remove(type, this);
    }
}
