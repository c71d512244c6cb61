package dev.underway.net.mods;

import dev.underway.api.Id;
import dev.underway.api.content.Refused;
import dev.underway.api.entity.Entity;
import dev.underway.api.net.Remote;
import dev.underway.api.net.RemoteCalls;
import dev.underway.net.wire.In;
import dev.underway.net.wire.Out;
import dev.underway.net.wire.Shape;
import dev.underway.net.wire.Shapes;
import dev.underway.shared.hash.Sha256;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** One remote call of one version of a mod. */
public final class RemoteMethod {
    private static final int CALLS_UNTIL_GENERATED = 17;

    private final Id id;
    private final Method method;
    private final Remote rules;
    private final List<Shape> parameters = new ArrayList<>();
    private final long signature;

    /** Throws {@link Refused} for a method that cannot be one. */
    RemoteMethod(String mod, Method method) {
        this.method = method;
        rules = Objects.requireNonNull(method.getAnnotation(Remote.class));
        String which = "Its remote call " + method.getName();
        String name = rules.name().isEmpty()
                ? method.getName()
                        .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "-")
                        .toLowerCase(Locale.ROOT)
                : rules.name();
        if (!name.matches("[a-z0-9_.-]{1,64}")) {
            throw new Refused(
                    which + " has the name '" + name + "'.",
                    "Its author must give it one of up to 64 lower-case letters, digits and - _ .");
        } else if (method.getReturnType() != void.class) {
            throw new Refused(
                    which + " returns a value, which nobody would get.",
                    "Its author must make it void, and answer with a call to the last sender.");
        } else if (rules.senders() == Remote.Party.LAST_SENDER) {
            throw new Refused(
                    which + " has the last sender as its senders.", "Its author must name it as the receivers only.");
        }
        id = Id.within(mod, name);
        Shapes shapes = new Shapes();
        try {
            for (Type type : method.getGenericParameterTypes()) {
                parameters.add(shapes.of(type));
            }
        } catch (IllegalArgumentException unsupported) {
            throw new Refused(
                    which + " has a parameter that does not fit: " + unsupported.getMessage() + ".",
                    "Its author must use primitives, text, enums, ids, entities, records, List, Optional or Map<String, ...>.");
        }
        signature = ByteBuffer.wrap(
                        Sha256.of(parameters.stream().map(Shape::signature).collect(Collectors.joining(";"))))
                .getLong();
        method.setAccessible(true);
    }

    /**
     * Java 17 generates a class for a method at its sixteenth reflective call, which would be in a tick. Calls with an
     * argument too many count for that, and run nothing.
     */
    void warmUp(RemoteCalls component) {
        Object[] tooMany = new Object[parameters.size() + 1];
        for (int call = 0; call < CALLS_UNTIL_GENERATED; call++) {
            try {
                method.invoke(component, tooMany);
            } catch (IllegalArgumentException | ReflectiveOperationException expected) {
                // Only the count matters.
            }
        }
    }

    public Id id() {
        return id;
    }

    public Remote rules() {
        return rules;
    }

    /** Differs between two versions whose parameters differ in any type, or in any name within a record or an enum. */
    public long signature() {
        return signature;
    }

    public boolean maySend(boolean host) {
        return includes(rules.senders(), host);
    }

    public boolean mayReceive(boolean host) {
        return rules.receivers() == Remote.Party.LAST_SENDER || includes(rules.receivers(), host);
    }

    public byte[] encode(Object[] arguments, ToLongFunction<Entity> entities) {
        if (arguments.length != parameters.size()) {
            throw new IllegalArgumentException(
                    id + " takes " + parameters.size() + " arguments, and was given " + arguments.length + ".");
        }
        Out out = new Out(entities);
        for (int index = 0; index < arguments.length; index++) {
            try {
                parameters.get(index).write(out, arguments[index]);
            } catch (IllegalArgumentException unfit) {
                throw new IllegalArgumentException(
                        "Argument " + (index + 1) + " of " + id + " cannot be sent: " + unfit.getMessage() + ".",
                        unfit);
            }
        }
        return out.toBytes();
    }

    Object[] decode(byte[] bytes, LongFunction<Entity> entities) {
        In in = new In(bytes, entities);
        Object[] arguments = new Object[parameters.size()];
        for (int index = 0; index < arguments.length; index++) {
            arguments[index] = parameters.get(index).read(in);
        }
        in.end();
        return arguments;
    }

    /** Throws what the body throws. */
    void run(RemoteCalls component, Object[] arguments) {
        try {
            method.invoke(component, arguments);
        } catch (InvocationTargetException thrown) {
            if (thrown.getTargetException() instanceof Error error) {
                throw error;
            }
            throw thrown.getTargetException() instanceof RuntimeException own
                    ? own
                    : new IllegalStateException(thrown.getTargetException());
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static boolean includes(Remote.Party party, boolean host) {
        return party == Remote.Party.EVERYONE || party == (host ? Remote.Party.HOST : Remote.Party.NON_HOSTS);
    }
}
