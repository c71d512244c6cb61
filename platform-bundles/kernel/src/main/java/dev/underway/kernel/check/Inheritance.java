package dev.underway.kernel.check;

import dev.underway.kernel.check.Known.Declared;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Finds what a mod's class or lambda owes to its supertypes, as the JVM selects methods (JVMS 5.4.6). */
final class Inheritance {
    private static final int NOT_INHERITED = Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE;

    private Inheritance() {}

    static List<Break> ofClass(Use head, Known type) {
        List<Break> breaks = new ArrayList<>();
        if (!type.shape().is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE)) {
            owed(head, type, method -> false, "does not implement ", breaks);
        }
        for (Known parent : type.lineage()) {
            if (!parent.isOwn() && !parent.isInterface() && parent.shape().parent() != null) {
                type.shape().members().forEach((member, access) -> {
                    Declared other =
                            member.isMethod() && (access & NOT_INHERITED) == 0 ? parent.declared(member) : null;
                    if (other != null
                            && other.is(Opcodes.ACC_FINAL)
                            && other.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
                            && !other.is(Opcodes.ACC_STATIC)) {
                        breaks.add(Break.of(
                                head, parent, "overrides " + other + ", which is final in " + parent.label() + "."));
                    }
                });
            }
        }
        return breaks;
    }

    static List<Break> ofLambda(Use lambda, Known type) {
        Member given = lambda.member();
        List<Break> breaks = new ArrayList<>();
        Predicate<Member> implemented =
                method -> given.descriptor().isEmpty() ? given.name().equals(method.name()) : given.equals(method);
        owed(lambda, type, implemented, "has a lambda that does not implement ", breaks);
        return breaks;
    }

    private static void owed(Use use, Known type, Predicate<Member> given, String verb, List<Break> breaks) {
        if (!type.whole()) {
            return;
        }
        Set<Member> seen = new HashSet<>();
        for (Known parent : type.lineage()) {
            if (parent.isOwn() || !parent.shape().is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE)) {
                continue;
            }
            for (Map.Entry<Member, Integer> entry : parent.shape().members().entrySet()) {
                Member method = entry.getKey();
                boolean open = parent.isInterface() || (entry.getValue() & Opcodes.ACC_ABSTRACT) != 0;
                if (open
                        && method.isMethod()
                        && (entry.getValue() & NOT_INHERITED) == 0
                        && !given.test(method)
                        && seen.add(method)) {
                    String lack = lack(type, method, parent);
                    if (lack != null) {
                        breaks.add(Break.of(use, parent, verb + method.in(parent.name()) + lack));
                    }
                }
            }
        }
    }

    private static @Nullable String lack(Known type, Member method, Known parent) {
        for (Known each : type.lineage()) {
            Declared found = each.isInterface() ? null : each.declared(method);
            if (found != null && !found.is(NOT_INHERITED)) {
                return found.is(Opcodes.ACC_ABSTRACT) ? required(type, method, parent) : null;
            }
        }
        List<Declared> defaults = type.fromInterfaces(method).stream()
                .filter(each -> !each.is(Opcodes.ACC_ABSTRACT))
                .toList();
        if (defaults.size() > 1) {
            return ", and must choose between " + defaults.get(0) + " and " + defaults.get(1) + ".";
        }
        return defaults.isEmpty() ? required(type, method, parent) : null;
    }

    private static String required(Known type, Member method, Known parent) {
        return ", which " + parent.label() + " requires." + Suggestions.forImplementation(type, method);
    }
}
