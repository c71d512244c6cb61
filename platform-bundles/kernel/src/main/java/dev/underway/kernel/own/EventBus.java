package dev.underway.kernel.own;

import dev.underway.kernel.guard.Guard;
import dev.underway.kernel.guard.Volley;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Listeners by class of event. A class is forgotten with its last listener, since it may be a mod's. Game thread. */
public final class EventBus {
    private final Guard guard;
    private final Map<Class<?>, Lineup<Listener<?>>> listeners = new HashMap<>();

    /** Made at the first event after a change of its listeners. */
    private final IdentityHashMap<Class<?>, Volley> volleys = new IdentityHashMap<>();

    EventBus(Guard guard) {
        this.guard = guard;
    }

    public void publish(Object event) {
        Volley volley = volleys.get(event.getClass());
        if (volley != null) {
            volley.fire(event);
        } else if (listeners.containsKey(event.getClass())) {
            prepare(event.getClass()).fire(event);
        }
    }

    void add(Class<?> type, Listener<?> listener) {
        listeners.computeIfAbsent(type, unused -> new Lineup<>()).add(listener);
        volleys.remove(type);
    }

    void remove(Class<?> type, Listener<?> listener) {
        Lineup<Listener<?>> lineup = listeners.get(type);
        if (lineup != null) {
            lineup.remove(listener);
            volleys.remove(type);
            if (lineup.isEmpty()) {
                listeners.remove(type);
            }
        }
    }

    private Volley prepare(Class<?> type) {
        List<Volley.Hook> hooks = new ArrayList<>();
        for (Listener<?> listener : Objects.requireNonNull(listeners.get(type)).inOrder()) {
            hooks.add(listener.hook());
        }
        Volley volley = new Volley(guard, hooks);
        volleys.put(type, volley);
        return volley;
    }
}
