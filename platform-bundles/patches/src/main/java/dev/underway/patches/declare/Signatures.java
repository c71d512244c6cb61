package dev.underway.patches.declare;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Methods and constructors as a modder writes them, and as the JVM does. */
public final class Signatures {
    private Signatures() {}

    public static List<Executable> declaredBy(Class<?> type) {
        return Stream.<Executable>concat(
                        Stream.of(type.getDeclaredMethods()).filter(method -> !method.isBridge()),
                        Stream.of(type.getDeclaredConstructors()))
                .sorted(Comparator.comparing(Signatures::written))
                .toList();
    }

    /** The name and descriptor in the class file. */
    public static String inClassFile(Executable method) {
        return (method instanceof Method ? method.getName() : "<init>") + descriptor(method);
    }

    public static String descriptor(Executable method) {
        return MethodType.methodType(result(method), method.getParameterTypes()).toMethodDescriptorString();
    }

    /** As in {@code hit(double, Vec)}. */
    public static String written(Executable method) {
        return name(method)
                + Stream.of(method.getParameterTypes())
                        .map(Signatures::simple)
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    static String name(Executable method) {
        return method instanceof Method ? method.getName() : "new";
    }

    static Class<?> result(Executable method) {
        return method instanceof Method plain ? plain.getReturnType() : void.class;
    }

    static String simple(Class<?> type) {
        return type.getTypeName().replaceFirst(".*[.$]", "");
    }
}
