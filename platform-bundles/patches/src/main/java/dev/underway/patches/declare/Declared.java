package dev.underway.patches.declare;

import dev.underway.api.content.Refused;
import dev.underway.api.patch.After;
import dev.underway.api.patch.Before;
import dev.underway.api.patch.Empty;
import dev.underway.api.patch.Instead;
import dev.underway.api.patch.OnThrow;
import dev.underway.patches.weave.Moment;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One patch as its annotation has it. */
public record Declared(Moment moment, Method patch, Class<?> type, String typeName, String method) {
    /** The patches of a class and its superclasses, by name, since reflection gives them in no fixed order. */
    public static List<Declared> in(Class<?> component) {
        Map<String, Method> methods = new TreeMap<>();
        for (Class<?> each = component; each != null && each != Object.class; each = each.getSuperclass()) {
            for (Method method : each.getDeclaredMethods()) {
                if (!method.isSynthetic()) {
                    methods.putIfAbsent(method.getName() + Arrays.toString(method.getParameterTypes()), method);
                }
            }
        }
        return methods.values().stream()
                .flatMap(
                        method -> Stream.of(method.getDeclaredAnnotations()).flatMap(mark -> of(method, mark).stream()))
                .toList();
    }

    public String name() {
        return Signatures.simple(patch.getDeclaringClass()) + "." + patch.getName();
    }

    /** A refusal whose cause follows the patch's name. */
    public Refused refuse(String cause, String fix) {
        return new Refused("Its patch " + name() + " " + cause, fix);
    }

    private static Optional<Declared> of(Method patch, Annotation mark) {
        if (mark instanceof Before at) {
            return Optional.of(new Declared(Moment.BEFORE, patch, at.type(), at.typeName(), at.method()));
        } else if (mark instanceof After at) {
            return Optional.of(new Declared(Moment.AFTER, patch, at.type(), at.typeName(), at.method()));
        } else if (mark instanceof Instead at) {
            return Optional.of(new Declared(Moment.INSTEAD, patch, at.type(), at.typeName(), at.method()));
        } else if (mark instanceof Empty at) {
            return Optional.of(new Declared(Moment.EMPTY, patch, at.type(), at.typeName(), at.method()));
        } else if (mark instanceof OnThrow at) {
            return Optional.of(new Declared(Moment.ON_THROW, patch, at.type(), at.typeName(), at.method()));
        }
        return Optional.empty();
    }
}
