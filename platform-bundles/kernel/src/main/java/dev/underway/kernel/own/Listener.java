package dev.underway.kernel.own;

import dev.underway.api.Cancellable;
import dev.underway.api.Order;
import dev.underway.kernel.guard.Volley;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;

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

    /** The bus gives it events of its own class alone. */
    @SuppressWarnings("unchecked")
    Volley.Hook hook() {
        Predicate<Object> wanted = Cancellable.class.isAssignableFrom(type)
                ? event -> on() && !((Cancellable) event).cancelled()
                : event -> on();
        return new Volley.Hook(lifetime().owner(), what, wanted, (Consumer<Object>) listener);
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
