package dev.underway.patches.declare;

import dev.underway.api.content.Refused;
import dev.underway.api.patch.Ref;
import dev.underway.api.patch.Result;
import dev.underway.api.patch.Self;
import dev.underway.api.patch.Thrown;
import dev.underway.patches.weave.Fit;
import dev.underway.patches.weave.Moment;
import dev.underway.patches.weave.Operand;
import dev.underway.patches.weave.Operand.Source;
import dev.underway.shared.text.Nearest;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a patch's parameters and result against a method. What does not fit throws {@link Refused}. */
public final class Fitting {
    private static final Map<Class<?>, Class<?>> REFS = Map.of(
            boolean.class,
            Ref.OfBoolean.class,
            byte.class,
            Ref.OfInt.class,
            char.class,
            Ref.OfInt.class,
            short.class,
            Ref.OfInt.class,
            int.class,
            Ref.OfInt.class,
            long.class,
            Ref.OfLong.class,
            float.class,
            Ref.OfFloat.class,
            double.class,
            Ref.OfDouble.class);

    private final Declared patch;
    private final Executable target;
    private final Class<?> result;
    private final Consumer<Class<?>> opener;
    private int nextArgument;

    private Fitting(Declared patch, Executable target, Consumer<Class<?>> opener) {
        this.patch = patch;
        this.target = target;
        this.opener = opener;
        this.result = Signatures.result(target);
    }

    /** Checks one patch. The opener makes a class's private members accessible. */
    public static Fit of(Declared patch, Executable target, Consumer<Class<?>> opener) {
        return new Fitting(patch, target, opener).fit();
    }

    /** Whether the patch's unmarked parameters are all of the method's. */
    static boolean takesAll(Declared patch, Executable method) {
        List<Parameter> own = Stream.of(patch.patch().getParameters())
                .filter(parameter -> source(parameter) == Source.ARGUMENT)
                .toList();
        return own.size() == method.getParameterCount()
                && IntStream.range(0, own.size())
                        .allMatch(index -> holds(own.get(index), method.getParameterTypes()[index]));
    }

    private Fit fit() {
        require(
                !Modifier.isAbstract(target.getModifiers()),
                "it is abstract, so it has no code",
                "patch a class that implements it");
        require(
                !Modifier.isNative(target.getModifiers()),
                "it is native, so it has no bytecode",
                "patch a method that calls it");
        require(
                target instanceof Method || patch.moment() == Moment.AFTER,
                "a constructor can only be followed",
                "use @After");
        List<Operand> operands =
                Stream.of(patch.patch().getParameters()).map(this::operand).toList();
        checkReturn(operands.stream().anyMatch(operand -> operand.source() == Source.RESULT));
        patch.patch().setAccessible(true);
        return new Fit(patch.moment(), patch.patch(), Signatures.descriptor(target), result, operands);
    }

    private void checkReturn(boolean takesResult) {
        Class<?> returned = patch.patch().getReturnType();
        String said = "the patch returns " + Signatures.simple(returned);
        boolean gives = result.isAssignableFrom(returned) || returned.isAssignableFrom(result);
        switch (patch.moment()) {
            case BEFORE, ON_THROW ->
                require(
                        returned == boolean.class || (returned == void.class && !takesResult),
                        said,
                        takesResult
                                ? "return false when it has set the @Result"
                                : "return void, or a boolean that says whether to go on");
            case INSTEAD -> require(gives, said, "return " + Signatures.simple(result));
            case EMPTY -> require(returned == void.class, said, "return void, or use @Instead");
            case AFTER ->
                require(
                        gives || returned == void.class,
                        said,
                        result == void.class ? "return void" : "return void or " + Signatures.simple(result));
        }
    }

    private Operand operand(Parameter parameter) {
        Class<?> declared = parameter.getType();
        boolean ref = Ref.class.isAssignableFrom(declared);
        Source source = source(parameter);
        return switch (source) {
            case ARGUMENT -> {
                int index = nextArgument++;
                require(
                        index < target.getParameterCount(),
                        "the patch takes more arguments than that",
                        "drop one, or mark it @Self, @Result or @Field");
                require(
                        !ref || patch.moment() == Moment.BEFORE,
                        "arguments can only be changed before it runs",
                        "use @Before");
                yield new Operand(
                        source,
                        declared,
                        held(parameter, target.getParameterTypes()[index], "argument " + (index + 1)),
                        index,
                        Optional.empty());
            }
            case SELF -> {
                Class<?> owner = target.getDeclaringClass();
                require(!Modifier.isStatic(target.getModifiers()), "it is static", "drop the @Self");
                require(
                        declared.isAssignableFrom(owner) || owner.isAssignableFrom(declared),
                        "the patch takes its object as " + Signatures.simple(declared),
                        "take it as " + Signatures.simple(owner) + " or Object");
                yield new Operand(source, declared, owner, 0, Optional.empty());
            }
            case THROWN -> {
                require(
                        patch.moment() == Moment.ON_THROW && Throwable.class.isAssignableFrom(declared),
                        "@Thrown is for the exception in an @OnThrow patch",
                        "drop it, or correct its type");
                yield new Operand(source, declared, Throwable.class, 0, Optional.empty());
            }
            case RESULT -> {
                require(
                        result != void.class && !patch.moment().replaces(),
                        "there is no result to take",
                        "drop the @Result");
                require(
                        ref == patch.moment().decides(),
                        "the patch takes the result as " + Signatures.simple(declared),
                        ref
                                ? "take it as " + Signatures.simple(result) + " and return the new one"
                                : "take it as " + refFor(result));
                yield new Operand(source, declared, held(parameter, result, "the result"), 0, Optional.empty());
            }
            case FIELD -> {
                Field field = field(
                        parameter
                                .getAnnotation(dev.underway.api.patch.Field.class)
                                .value(),
                        ref);
                yield new Operand(
                        source,
                        declared,
                        held(parameter, field.getType(), "the field " + field.getName()),
                        0,
                        Optional.of(field));
            }
        };
    }

    private Field field(String name, boolean written) {
        Map<String, Field> fields = new HashMap<>();
        for (Class<?> each = target.getDeclaringClass(); each != null; each = each.getSuperclass()) {
            Stream.of(each.getDeclaredFields()).forEach(field -> fields.putIfAbsent(field.getName(), field));
        }
        Field field = fields.get(name);
        if (field == null) {
            throw mismatch(
                    "its class has no field " + name,
                    Nearest.hint(name, fields.keySet())
                            + "It may have been made for another version; look for an update.");
        }
        boolean shared = Modifier.isStatic(field.getModifiers());
        require(
                shared || !Modifier.isStatic(target.getModifiers()),
                "it is static, and the field " + name + " is not",
                "patch a method of the object");
        require(
                !written
                        || !Modifier.isFinal(field.getModifiers())
                        || !(shared || field.getDeclaringClass().isRecord()),
                "the field " + name + " is a constant",
                "patch the methods that read it");
        opener.accept(field.getDeclaringClass());
        field.setAccessible(true);
        return field;
    }

    private Class<?> held(Parameter parameter, Class<?> actual, String what) {
        require(
                holds(parameter, actual),
                "the patch takes " + what + " as "
                        + parameter
                                .getParameterizedType()
                                .getTypeName()
                                .replaceAll("\\w+\\.", "")
                                .replace('$', '.'),
                "take it as " + Signatures.simple(actual) + ", or as " + refFor(actual) + " to change it");
        return actual;
    }

    private static boolean holds(Parameter parameter, Class<?> actual) {
        if (!Ref.class.isAssignableFrom(parameter.getType())) {
            return parameter.getType().isAssignableFrom(actual);
        }
        if (parameter.getType() != REFS.getOrDefault(actual, Ref.Of.class)) {
            return false;
        }
        java.lang.reflect.Type inside = parameter.getParameterizedType() instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()[0]
                : actual;
        return !((inside instanceof ParameterizedType generic ? generic.getRawType() : inside) instanceof Class<?> type)
                || type.isAssignableFrom(actual);
    }

    private static String refFor(Class<?> actual) {
        return "Ref." + REFS.getOrDefault(actual, Ref.Of.class).getSimpleName()
                + (actual.isPrimitive() ? "" : "<" + Signatures.simple(actual) + ">");
    }

    private static Source source(Parameter parameter) {
        if (parameter.isAnnotationPresent(Self.class)) {
            return Source.SELF;
        } else if (parameter.isAnnotationPresent(Result.class)) {
            return Source.RESULT;
        } else if (parameter.isAnnotationPresent(Thrown.class)) {
            return Source.THROWN;
        }
        return parameter.isAnnotationPresent(dev.underway.api.patch.Field.class) ? Source.FIELD : Source.ARGUMENT;
    }

    private void require(boolean holds, String cause, String fix) {
        if (!holds) {
            throw mismatch(cause, "Its author must " + fix + ".");
        }
    }

    private Refused mismatch(String cause, String fix) {
        return patch.refuse(
                "does not fit " + Signatures.simple(result) + " "
                        + target.getDeclaringClass().getName() + "." + Signatures.written(target) + ": " + cause + ".",
                fix);
    }
}
