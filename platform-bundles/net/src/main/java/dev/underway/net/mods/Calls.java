package dev.underway.net.mods;

import dev.underway.api.Id;
import dev.underway.api.Mod;
import dev.underway.api.content.Extension;
import dev.underway.api.content.Kind;
import dev.underway.api.content.Refused;
import dev.underway.api.content.Spec;
import dev.underway.api.entity.Entity;
import dev.underway.api.net.Member;
import dev.underway.api.net.Remote;
import dev.underway.api.net.RemoteCalls;
import dev.underway.net.wire.Malformed;
import dev.underway.shared.text.Nearest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/** The remote calls in play, and the running of their bodies. Game thread, but for {@link #prepare}. */
public final class Calls implements Kind<RemoteCalls> {
    private final Map<Class<?>, Declared> declared = new ConcurrentHashMap<>();
    private final Map<String, Live> live = new HashMap<>();
    private final Map<String, Integer> lastSenders = new HashMap<>();
    private Optional<Member> sender = Optional.empty();

    /** A component's calls, by the names of their methods. */
    private record Declared(Mod version, Map<String, RemoteMethod> methods) {}

    private record Live(Extension<RemoteCalls> component, RemoteMethod method) {}

    @Override
    public Class<RemoteCalls> type() {
        return RemoteCalls.class;
    }

    @Override
    public String name() {
        return "remote-calls";
    }

    @Override
    public Object prepare(RemoteCalls component, Spec<?> spec, Mod mod) {
        Set<Id> taken = declared.values().stream()
                .filter(other -> other.version().equals(mod))
                .flatMap(other -> other.methods().values().stream())
                .map(RemoteMethod::id)
                .collect(Collectors.toCollection(HashSet::new));
        Map<String, RemoteMethod> methods = new HashMap<>();
        for (Class<?> type = component.getClass(); type != null; type = type.getSuperclass()) {
            for (Method method : type.getDeclaredMethods()) {
                if (method.isAnnotationPresent(Remote.class) && !method.isBridge()) {
                    RemoteMethod call = new RemoteMethod(mod.id(), method);
                    call.warmUp(component);
                    if (!taken.add(call.id()) || methods.put(method.getName(), call) != null) {
                        throw new Refused(
                                "It has two remote calls named " + call.id() + ".", "Its author must rename one.");
                    }
                }
            }
        }
        Declared calls = new Declared(mod, methods);
        Class<?> type = component.getClass();
        declared.put(type, calls);
        mod.own(() -> declared.remove(type, calls));
        return calls;
    }

    @Override
    public void attach(List<Extension<RemoteCalls>> arrived) {
        arrived.forEach(component -> component
                .prepared(Declared.class)
                .methods()
                .values()
                .forEach(method -> live.put(method.id().toString(), new Live(component, method))));
    }

    @Override
    public void detach(List<Extension<RemoteCalls>> leaving) {
        live.values().removeIf(call -> leaving.contains(call.component()));
    }

    public RemoteMethod declared(RemoteCalls component, String method) {
        Declared calls = declared.get(component.getClass());
        if (calls == null) {
            throw new IllegalArgumentException(component.getClass().getSimpleName()
                    + " is no component of a running mod. From @Activate, use mod.onStart(...).");
        }
        return Optional.ofNullable(calls.methods().get(method))
                .orElseThrow(() -> new IllegalArgumentException(
                        component.getClass().getSimpleName() + " has no method " + method + " with @Remote. "
                                + Nearest.hint(method, calls.methods().keySet()).strip()));
    }

    /** The call in play that has this id, if its parameters are of the same types. */
    public Optional<RemoteMethod> find(String id, long signature) {
        return Optional.ofNullable(live.get(id)).map(Live::method).filter(method -> method.signature() == signature);
    }

    /** Runs the caller's own body, on what the others will read, so that it sees the same types and values. */
    public void runHere(RemoteCalls component, RemoteMethod method, Object[] arguments, Optional<Member> self) {
        List<Entity> named = new ArrayList<>();
        byte[] bytes = method.encode(arguments, entity -> {
            named.add(entity);
            return named.size() - 1L;
        });
        run(component, method, method.decode(bytes, index -> named.get((int) index)), self);
    }

    /**
     * Checks a call that has come, and runs it under the fault guard if this game is a receiver.
     *
     * @return why it was turned down, if it was
     */
    public Optional<String> deliver(
            RemoteMethod method,
            byte[] bytes,
            LongFunction<Entity> entities,
            boolean receiver,
            Optional<Member> from,
            int number) {
        return Objects.requireNonNull(live.get(method.id().toString()))
                .component()
                .call(
                        component -> {
                            try {
                                Object[] arguments = method.decode(bytes, entities);
                                if (receiver) {
                                    lastSenders.put(method.id().mod(), number);
                                    run(component, method, arguments, from);
                                }
                                return Optional.<String>empty();
                            } catch (IllegalArgumentException | Malformed turnedDown) {
                                return Optional.of(String.valueOf(turnedDown.getMessage()));
                            }
                        },
                        Optional.of("its mod had a fault"));
    }

    public Optional<Member> sender() {
        return sender;
    }

    /** The number of the player whose call the mod last got, 0 for the server, or -1. */
    public int lastSender(String mod) {
        return lastSenders.getOrDefault(mod, -1);
    }

    public void forgetSenders() {
        lastSenders.clear();
    }

    private void run(RemoteCalls component, RemoteMethod method, Object[] arguments, Optional<Member> from) {
        Optional<Member> outer = sender;
        sender = from;
        try {
            method.run(component, arguments);
        } finally {
            sender = outer;
        }
    }
}
