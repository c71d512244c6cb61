package dev.underway.patches.declare;

import dev.underway.shared.text.Nearest;
import java.lang.reflect.Executable;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the one method that a patch means. */
public final class Overloads {
    private static final int SUGGESTIONS = 4;

    private Overloads() {}

    /** Throws {@link Refused} with the nearest signatures, unless exactly one method answers to the patch. */
    public static Executable find(Declared patch, Class<?> type) {
        String typed =
                patch.method().replaceAll("\\s", "").replace("<init>", "new").replace("...", "[]");
        String name = typed.replaceFirst("\\(.*", "");
        List<Executable> all = Signatures.declaredBy(type);
        List<Executable> named = all.stream()
                .filter(method -> Signatures.name(method).equals(name))
                .filter(method -> typed.equals(name) || takes(method, typed.substring(name.length())))
                .toList();
        if (named.isEmpty()) {
            throw patch.refuse(
                    "is for " + type.getName() + "." + patch.method() + ", and that class has no such method.",
                    nearest(name, type, all));
        }
        List<Executable> fitting = named.size() == 1
                ? named
                : named.stream()
                        .filter(method -> Fitting.takesAll(patch, method))
                        .toList();
        if (fitting.size() != 1) {
            throw patch.refuse(
                    "is for " + type.getName() + "." + name + ", and that class has " + named.size()
                            + " methods of that name.",
                    "Its author must name one of: " + list(named) + ".");
        }
        return fitting.get(0);
    }

    private static boolean takes(Executable method, String typed) {
        String wanted = Stream.of(method.getParameterTypes())
                .map(type -> "(?:" + Pattern.quote(type.getTypeName().replace('$', '.')) + "|"
                        + Pattern.quote(Signatures.simple(type)) + "|"
                        + Pattern.quote(
                                type.getTypeName().replaceFirst(".*\\.", "").replace('$', '.')) + ")")
                .collect(Collectors.joining(",", "\\(", "\\)"));
        return typed.replace('$', '.').matches(wanted);
    }

    private static String nearest(String name, Class<?> type, List<Executable> all) {
        for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
            if (all.stream().noneMatch(method -> Signatures.name(method).equals(name))
                    && Stream.of(above.getDeclaredMethods())
                            .anyMatch(method -> method.getName().equals(name))) {
                return "It is inherited from " + above.getName()
                        + ". Its author must patch it there, with a parameter @Self " + Signatures.simple(type)
                        + " to leave other objects alone.";
            }
        }
        List<Executable> nearest = all.stream()
                .filter(method -> !method.isSynthetic())
                .sorted(Comparator.comparingInt(method -> Nearest.distance(name, Signatures.name(method))))
                .limit(SUGGESTIONS)
                .toList();
        return (nearest.isEmpty() ? "" : "The nearest are: " + list(nearest) + ". ")
                + "It may have been made for another version; look for an update.";
    }

    private static String list(List<Executable> methods) {
        return methods.stream().map(Signatures::written).collect(Collectors.joining(", "));
    }
}
