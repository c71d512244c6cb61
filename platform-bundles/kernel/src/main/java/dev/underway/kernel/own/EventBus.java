package dev.underway.kernel.own;

import dev.underway.api.Cancellable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Listeners by class of event. A class is forgotten with its last listener, since it may be a mod's. Game thread. */
public final class EventBus {
    private final Map<Class<?>, Lineup<Listener<?>>> listeners = new HashMap<>();

    public void publish(Object event) {
        Lineup<Listener<?>> lineup = listeners.get(event.getClass());
        if (lineup == null) {
            return;
        }
        List<Listener<?>> snapshot = lineup.inOrder();
        for (int index = 0; index < snapshot.size(); index++) {
            if (event instanceof Cancellable cancellable && cancellable.cancelled()) {
                return;
            }
            snapshot.get(index).tell(event);
        }
    }

    void add(Class<?> type, Listener<?> listener) {
        listeners.computeIfAbsent(type, unused -> new Lineup<>()).add(listener);
    }

    void remove(Class<?> type, Listener<?> listener) {
        Lineup<Listener<?>> lineup = listeners.get(type);
        if (lineup != null) {
            lineup.remove(listener);
            if (lineup.isEmpty()) {
                listeners.remove(type);
            }
        }
    }
}
