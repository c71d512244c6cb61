package dev.underway.baseline;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts into words all that a mod's source or class files can depend on in one type. */
final class Signatures {
    static final String SUPERTYPE = "extends ";

    private static final int TRAITS = Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
    private static final List<Class<?>> IMPLIED = List.of(Object.class, Record.class);

    private final Class<?> type;
    private final Marks marks;
    private final SortedMap<String, String> members = new TreeMap<>();

    private Signatures(Class<?> type, Marks marks) {
        this.type = type;
        this.marks = marks;
    }

    static Surface.Type of(Class<?> type, Marks marks) {
        Signatures signatures = new Signatures(type, marks);
        signatures.supertypes();
        signatures.fields();
        signatures.methods();
        signatures.details();
        return new Surface.Type(signatures.traits(), signatures.members);
    }

    static boolean visible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private String traits() {
        String kind;
        if (type.isAnnotation()) {
            kind = "annotation";
        } else if (type.isInterface()) {
            kind = "interface";
        } else if (type.isEnum()) {
            kind = "enum";
        } else {
            kind = type.isRecord() ? "record" : words(Modifier.toString(type.getModifiers() & TRAITS), "class");
        }
        return words(
                String.join(" ", marks.roles()),
                type.isSealed() && !type.isEnum() ? "sealed" : "",
                kind,
                variables(type.getTypeParameters()));
    }

    private void supertypes() {
        if (!type.isEnum() && !type.isAnnotation()) {
            Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                    .filter(each -> IMPLIED.stream().noneMatch(each::equals))
                    .forEach(each -> members.put(SUPERTYPE + name(each), ""));
        }
    }

    private void fields() {
        for (Field field : type.getDeclaredFields()) {
            if (visible(field.getModifiers()) && !field.isEnumConstant() && !marks.internal(field)) {
                members.put(
                        field.getName(),
                        words(
                                Modifier.toString(field.getModifiers() & TRAITS),
                                use(field.getAnnotatedType()),
                                marks.constant(field).map(value -> "= " + value).orElse("")));
            }
        }
    }

    private void methods() {
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            add("new", constructor, "");
        }
        for (Method method : type.getDeclaredMethods()) {
            if (!marks.internal(method) && !comesWithTheKind(method)) {
                Object fallback = method.getDefaultValue();
                add(
                        method.getName(),
                        method,
                        words(
                                use(method.getAnnotatedReturnType()),
                                fallback == null ? "" : "default " + Arrays.deepToString(new Object[] {fallback})));
            }
        }
    }

    private boolean comesWithTheKind(Method method) {
        String signature = method.getName() + Arrays.toString(method.getParameterTypes());
        return (type.isEnum()
                        && List.of("values[]", "valueOf[class java.lang.String]")
                                .contains(signature))
                || (!type.isInterface()
                        && List.of("toString[]", "hashCode[]", "equals[class java.lang.Object]")
                                .contains(signature));
    }

    private void add(String name, Executable member, String result) {
        if (!visible(member.getModifiers()) || member.isSynthetic()) {
            return;
        }
        String parameters = Stream.of(member.getAnnotatedParameterTypes())
                .map(Signatures::use)
                .collect(Collectors.joining(", "));
        String thrown = Stream.of(member.getGenericExceptionTypes())
                .map(Signatures::name)
                .sorted()
                .collect(Collectors.joining(", "));
        boolean hasDefault = member instanceof Method method && method.getDefaultValue() != null;
        members.put(
                name + "(" + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")",
                words(
                        hasDefault ? "" : Modifier.toString(member.getModifiers() & TRAITS),
                        variables(member.getTypeParameters()),
                        result,
                        thrown.isEmpty() ? "" : "throws " + thrown));
    }

    /** The order of constants and components, and where an annotation may stand. */
    private void details() {
        if (type.isEnum()) {
            Object[] constants = type.getEnumConstants();
            for (int index = 0; index < constants.length; index++) {
                members.put(((Enum<?>) constants[index]).name(), "constant " + index);
            }
        } else if (type.isRecord()) {
            RecordComponent[] components = type.getRecordComponents();
            for (int index = 0; index < components.length; index++) {
                members.put("component " + index, components[index].getName());
            }
        } else if (type.isAnnotation()) {
            Retention retention = type.getAnnotation(Retention.class);
            members.put(
                    "retention", retention == null ? "CLASS" : retention.value().name());
            Target target = type.getAnnotation(Target.class);
            Stream.of(target == null ? ElementType.values() : target.value())
                    .forEach(place -> members.put("target " + place, ""));
        }
    }

    private static String use(AnnotatedType use) {
        boolean nullable = Stream.of(use.getAnnotations())
                .anyMatch(each -> each.annotationType().getSimpleName().equals("Nullable"));
        return (nullable ? "@Nullable " : "") + name(use.getType());
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName()
                                + Stream.of(variable.getBounds())
                                        .map(Signatures::name)
                                        .collect(Collectors.joining(" & ", " extends ", ""))
                                        .replaceFirst("^ extends Object$", ""))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\bjava\\.lang\\.(?=[A-Z])", "");
    }

    private static String words(String... words) {
        return Stream.of(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
    }
}
