package dev.underway.api.command;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A command that is declared by a method's signature. */
final class MethodCommand implements Command {
    private final Object target;
    private final Method method;
    private final CommandSpec spec;

    private MethodCommand(Object target, Method method) {
        this.target = target;
        this.method = method;
        method.setAccessible(true);
        CommandMethod about = method.getAnnotation(CommandMethod.class);
        String name = method.getName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
        CommandSpec made = about == null
                ? CommandSpec.of(name, "")
                : CommandSpec.of(about.name().isEmpty() ? name : about.name(), about.help())
                        .level(about.level());
        for (Parameter parameter : method.getParameters()) {
            if (parameter.getType() == Optional.class
                    && parameter.getParameterizedType() instanceof ParameterizedType optional
                    && optional.getActualTypeArguments()[0] instanceof Class<?> type) {
                made = made.mayTake(parameter.getName(), type);
            } else if (parameter.getType() != Caller.class) {
                made = made.takes(parameter.getName(), parameter.getType());
            }
        }
        this.spec = made;
    }

    static List<MethodCommand> annotated(Object target) {
        return methods(target)
                .filter(method -> method.isAnnotationPresent(CommandMethod.class))
                .map(method -> new MethodCommand(target, method))
                .toList();
    }

    static MethodCommand named(Object target, String name) {
        List<Method> found =
                methods(target).filter(method -> method.getName().equals(name)).toList();
        if (found.size() != 1) {
            throw new IllegalArgumentException(target.getClass().getSimpleName() + " has " + found.size()
                    + " methods named " + name + ". A command needs exactly one.");
        }
        return new MethodCommand(target, found.get(0));
    }

    @Override
    public CommandSpec spec() {
        return spec;
    }

    @Override
    public @Nullable Object run(Call call) throws Exception {
        try {
            return method.invoke(
                    target,
                    Stream.of(method.getParameters())
                            .map(parameter -> argument(parameter, call))
                            .toArray());
        } catch (InvocationTargetException wrapper) {
            if (wrapper.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapper.getCause() instanceof Exception thrown ? thrown : wrapper;
        }
    }

    private static Object argument(Parameter parameter, Call call) {
        if (parameter.getType() == Caller.class) {
            return call.caller();
        }
        Optional<Object> given = call.find(parameter.getName(), Object.class);
        return parameter.getType() == Optional.class ? given : given.orElseThrow();
    }

    /** Its own, and the public ones that it inherits. */
    private static Stream<Method> methods(Object target) {
        return Stream.of(
                        target.getClass().getDeclaredMethods(),
                        target.getClass().getMethods())
                .flatMap(Stream::of)
                .filter(method -> !method.isSynthetic())
                .distinct()
                .sorted(Comparator.comparing(Method::getName));
    }
}
